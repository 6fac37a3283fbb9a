import type { ReactElement } from 'react';
import { ListBoxItem, Text } from 'react-aria-components';

/** One of the things that a control offers. */
export interface Option<Value extends string = string> {
  value: Value;
  /** Default: the value. */
  label?: string;
  /** Shown faintly beside the label. */
  detail?: string;
}

export function renderOption({ value, label = value, detail }: Option): ReactElement {
  return (
    <ListBoxItem key={value} id={value} textValue={label} className="graticule-option">
      <Text slot="label">{label}</Text>
      {detail && (
        <Text slot="description" className="graticule-hint">
          {detail}
        </Text>
      )}
    </ListBoxItem>
  );
}
