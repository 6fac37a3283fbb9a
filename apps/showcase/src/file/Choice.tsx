import type { ReactElement } from 'react';

export type Options = [value: string, title: string][];

interface ChoiceProps {
  label: string;
  value: string | undefined;
  options: Options;
  onChange: (value: string) => void;
}

export function Choice({ label, value = '', options, onChange }: ChoiceProps): ReactElement {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {value === '' && <option value="">Choose…</option>}
        {options.map(([option, title]) => (
          <option key={option} value={option}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
