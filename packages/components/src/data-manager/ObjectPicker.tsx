'use client';

import type { ObjectKind, Store } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import { type ReactElement, useMemo } from 'react';
import { ComboBox } from './controls/ComboBox';
import { Panel } from './controls/Panel';
import { useObjectOptions } from './object-options';

/** The props of `ObjectPicker`. */
export interface ObjectPickerProps {
  /** Default: that of the nearest `StoreProvider`. */
  store?: Store;
  /** The kind of object to offer. */
  kind: ObjectKind;
  /** The field's visible name. */
  label: string;
  /** An object's name. */
  value: string | undefined;
  /** Called with `undefined` when the field is emptied. */
  onChange: (name: string | undefined) => void;
  /** Whether its form can be submitted while it is empty. */
  optional?: boolean;
  /** What it shows while it is empty. */
  placeholder?: string;
}

/** Picks a column, a matrix, a scalar or a string of a store, searching by name. */
export function ObjectPicker(props: ObjectPickerProps): ReactElement {
  const { kind, label, value, onChange, optional = false } = props;
  const store = useStore(props.store);
  const listed = useObjectOptions(store, kind);
  // An output's full name and a statistic are not listed, but must show once they are chosen.
  const isUnlisted = value && !listed.some((option) => option.value === value);
  const unlisted = isUnlisted ? value : undefined;
  const options = useMemo(
    () => (unlisted === undefined ? listed : [{ value: unlisted }, ...listed]),
    [listed, unlisted],
  );
  const invitation = listed.length > 0 ? `Choose a ${kind}…` : `There is no ${kind} yet`;
  return (
    <Panel>
      <ComboBox
        {...{ label, options, value, onChange }}
        isRequired={!optional}
        placeholder={props.placeholder ?? (optional ? 'None' : invitation)}
      />
    </Panel>
  );
}
