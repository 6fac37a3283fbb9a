import type { Binding, FieldKind, FrameRange, MatrixRange, Source, Store } from '@graticule/core';
import { type ReactElement, useState } from 'react';
import { Checkbox } from '../controls/Checkbox';
import { NumberField } from '../controls/NumberField';
import { freeName } from '../names';
import { withoutUndefined } from './inputs';
import { type FormCallbacks, ItemForm } from './ItemForm';

interface BindingFormProps extends FormCallbacks {
  store: Store;
  /** A field, with its present range if it is bound. */
  subject: { source: Source; field: string; kind: FieldKind; range?: Binding['range'] };
  /** The object to edit. Without it, the form adds the field to the store. */
  name?: string;
}

type Range = FrameRange & MatrixRange;

/** Adds a source's field to the store, or changes the range that an object follows. */
export function BindingForm({
  store,
  subject,
  name: edited,
  ...callbacks
}: BindingFormProps): ReactElement {
  const { source, field, kind } = subject;
  const [range, setRange] = useState<Range>(subject.range ?? {});
  const [isFromEnd, setIsFromEnd] = useState(range.last !== undefined);
  const change = (changes: Range): void => setRange({ ...range, ...changes });

  function submit(name: string): void {
    const given = withoutUndefined({ ...range, boxcar: range.skip ? range.boxcar : undefined });
    store.transaction(() => {
      if (edited === undefined) return void store.bind(name, source, field, given);
      store.edit(edited, { range: given });
      store.rename(edited, name);
    });
  }

  function whole(
    key: 'start' | 'count' | 'last' | 'skip' | 'frame',
    label: string,
    placeholder: string,
    min?: number,
  ): ReactElement {
    return (
      <NumberField
        key={key}
        {...{ label, placeholder, min }}
        integer
        value={range[key]}
        onChange={(value) => change({ [key]: value })}
      />
    );
  }

  function countFromEnd(isOn: boolean): void {
    const count = range.count ?? range.last;
    setIsFromEnd(isOn);
    change({ start: undefined, count: isOn ? undefined : count, last: isOn ? count : undefined });
  }

  return (
    <ItemForm
      {...callbacks}
      isNew={edited === undefined}
      suggestedName={edited ?? freeName(store, field)}
      onSubmit={submit}
    >
      <p className="graticule-hint">
        The field {field} of {source.name}.
      </p>
      {kind === 'vector' && (
        <div className="graticule-fields">
          {!isFromEnd && whole('start', 'First frame', '0', 0)}
          {whole(isFromEnd ? 'last' : 'count', 'Number of frames', 'All', 0)}
          <Checkbox label="Count from the end" value={isFromEnd} onChange={countFromEnd} />
        </div>
      )}
      {(kind === 'vector' || kind === 'matrix') && (
        <div className="graticule-fields">
          {kind === 'matrix' && whole('frame', 'Plane', 'Automatic')}
          {whole('skip', 'One sample in every', '1', 1)}
          <Checkbox
            label="Average each block"
            isDisabled={!range.skip}
            value={range.boxcar ?? false}
            onChange={(boxcar) => change({ boxcar })}
          />
        </div>
      )}
    </ItemForm>
  );
}
