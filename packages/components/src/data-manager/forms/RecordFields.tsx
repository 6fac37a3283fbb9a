import { type ReactElement, useState } from 'react';
import { NumberField } from '../controls/NumberField';
import { TextField } from '../controls/TextField';
import { type InputProps, isRequired } from './inputs';

/** A `[min, max]`, of which an empty end is infinite. */
export function RangeField({ label, value, onChange }: InputProps<'record'>): ReactElement {
  const [min, max] = ((value ?? []) as number[]).map((end) =>
    Math.abs(end) === Infinity ? undefined : end,
  );
  function change(from = -Infinity, to = Infinity): void {
    onChange(from === -Infinity && to === Infinity ? undefined : [from, to]);
  }
  return (
    <fieldset>
      <legend className="graticule-label">{label}</legend>
      <div className="graticule-row">
        <NumberField
          label={`${label}, from`}
          isLabelHidden
          placeholder="From"
          value={min}
          onChange={(from) => change(from, max)}
        />
        <NumberField
          label={`${label}, to`}
          isLabelHidden
          placeholder="To"
          value={max}
          onChange={(to) => change(min, to)}
        />
      </div>
    </fieldset>
  );
}

function parseRecord(text: string): object | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return parsed instanceof Object ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export function JsonField({
  label,
  declared,
  value,
  onChange,
}: InputProps<'record'>): ReactElement {
  const [text, setText] = useState(() => (value === undefined ? '' : JSON.stringify(value)));
  const isWrong = text.trim() !== '' && !parseRecord(text);
  return (
    <TextField
      label={label}
      isWide
      isRequired={isRequired(declared)}
      placeholder="As JSON"
      error={isWrong ? 'Enter JSON, such as {"gain": 2}.' : undefined}
      value={text}
      onChange={(typed) => {
        setText(typed);
        onChange(parseRecord(typed));
      }}
    />
  );
}
