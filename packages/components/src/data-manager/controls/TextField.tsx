import type { ReactElement } from 'react';
import { TextField as AriaTextField, Input } from 'react-aria-components';
import { Field, type FieldProps, rootProps } from './Field';

interface TextFieldProps extends FieldProps {
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  type?: 'text' | 'url' | 'search';
  autoFocus?: boolean;
  onBlur?: () => void;
}

export function TextField(props: TextFieldProps): ReactElement {
  const { value, onChange, placeholder, type, autoFocus, onBlur, ...field } = props;
  return (
    <AriaTextField {...rootProps(field)} {...{ value, onChange, type, autoFocus, onBlur }}>
      <Field {...field}>
        <Input
          className="graticule-input"
          placeholder={placeholder}
          autoComplete="off"
          spellCheck={false}
        />
      </Field>
    </AriaTextField>
  );
}
