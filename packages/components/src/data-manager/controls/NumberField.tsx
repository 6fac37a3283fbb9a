import { type ReactElement, useState } from 'react';
import type { FieldProps } from './Field';
import { type NumberLimits, numberProblem, parseNumber } from './parse-number';
import { TextField } from './TextField';

interface NumberFieldProps extends FieldProps, NumberLimits {
  value: number | undefined;
  /** Called on each key: with `undefined` when it is empty, and NaN when it holds no number. */
  onChange: (value: number | undefined) => void;
  placeholder?: string;
  autoFocus?: boolean;
}

/** Takes `1e-9` and keeps every digit, neither of which react-aria's number field does. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { value, onChange, min, max, integer, ...field } = props;
  const [typed, setTyped] = useState('');
  // Emptying the field must not bring back a default that its owner puts in place of nothing.
  const [isEditing, setIsEditing] = useState(false);
  const showsTyped = isEditing || Object.is(parseNumber(typed), value);
  const text = showsTyped ? typed : String(value ?? '');
  return (
    <TextField
      {...field}
      value={text}
      error={field.error ?? numberProblem(parseNumber(text), { min, max, integer })}
      onBlur={() => setIsEditing(false)}
      onChange={(next) => {
        setTyped(next);
        setIsEditing(true);
        onChange(parseNumber(next));
      }}
    />
  );
}
