import type { ReactElement } from 'react';
import { Select as AriaSelect, Button, ListBox, SelectValue } from 'react-aria-components';
import { Field, type FieldProps, rootProps } from './Field';
import { Icon } from './Icon';
import { type Option, renderOption } from './Option';
import { Popover } from './Popover';
import { useIsHydrated } from './use-is-hydrated';

interface SelectProps<Value extends string> extends FieldProps {
  options: readonly Option<Value>[];
  value: Value | undefined;
  onChange: (value: Value) => void;
  placeholder?: string;
}

export function Select<Value extends string>(props: SelectProps<Value>): ReactElement | null {
  const { options, value, onChange, placeholder = 'Choose…', ...field } = props;
  if (!useIsHydrated()) return null;
  return (
    <AriaSelect
      {...rootProps(field)}
      placeholder={placeholder}
      value={value ?? null}
      onChange={(key) => {
        if (key !== null) onChange(key as Value);
      }}
    >
      <Field {...field}>
        <Button className="graticule-input">
          <SelectValue>{({ selectedText }) => selectedText || placeholder}</SelectValue>
          <Icon name="down" />
        </Button>
      </Field>
      <Popover>
        <ListBox className="graticule-options">{options.map(renderOption)}</ListBox>
      </Popover>
    </AriaSelect>
  );
}
