import type { ReactElement } from 'react';
import { RadioGroup as AriaRadioGroup, RadioButton, RadioField } from 'react-aria-components';
import { Field, type FieldProps, rootProps } from './Field';
import type { Option } from './Option';
import { useIsHydrated } from './use-is-hydrated';

interface RadioGroupProps<Value extends string> extends FieldProps {
  options: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

export function RadioGroup<Value extends string>(
  props: RadioGroupProps<Value>,
): ReactElement | null {
  const { options, value, onChange, ...field } = props;
  if (!useIsHydrated()) return null;
  return (
    <AriaRadioGroup
      {...rootProps(field)}
      orientation="horizontal"
      value={value}
      onChange={(chosen) => onChange(chosen as Value)}
    >
      <Field {...field}>
        <div className="graticule-choices">
          {options.map((option) => (
            <RadioField key={option.value} value={option.value}>
              <RadioButton className="graticule-check">
                <span className="graticule-tick graticule-round" />
                {option.label ?? option.value}
              </RadioButton>
            </RadioField>
          ))}
        </div>
      </Field>
    </AriaRadioGroup>
  );
}
