import type { ReactElement } from 'react';
import { ListBoxItem } from 'react-aria-components';
import { OptionText } from './OptionText';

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
      <OptionText label={label} detail={detail} />
    </ListBoxItem>
  );
}
