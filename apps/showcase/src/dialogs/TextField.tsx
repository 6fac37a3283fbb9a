import type { InputHTMLAttributes, ReactElement } from 'react';

interface TextFieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** For names and passwords, which a browser should neither correct nor remember. */
export function TextField({ label, onChange, ...input }: TextFieldProps): ReactElement {
  return (
    <label className="setting">
      {label}
      <input
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        {...input}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}
