import type { ReactElement } from 'react';
import { CheckboxButton, CheckboxField } from 'react-aria-components';
import { type FieldProps, rootProps } from './Field';
import { Icon } from './Icon';
import { useIsHydrated } from './use-is-hydrated';

interface CheckboxProps extends Omit<FieldProps, 'description' | 'error'> {
  value: boolean;
  onChange: (value: boolean) => void;
  isIndeterminate?: boolean;
}

export function Checkbox(props: CheckboxProps): ReactElement | null {
  const { value, onChange, isIndeterminate, ...field } = props;
  if (!useIsHydrated()) return null;
  return (
    <CheckboxField {...rootProps(field)} isSelected={value} {...{ onChange, isIndeterminate }}>
      <CheckboxButton className="graticule-check">
        <span className="graticule-tick">
          {(value || isIndeterminate) && <Icon name={isIndeterminate ? 'dash' : 'check'} />}
        </span>
        {!field.isLabelHidden && field.label}
      </CheckboxButton>
    </CheckboxField>
  );
}
