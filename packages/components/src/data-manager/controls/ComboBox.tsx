import type { ReactElement } from 'react';
import {
  ComboBox as AriaComboBox,
  Input,
  ListBox,
  ListLayout,
  Virtualizer,
} from 'react-aria-components';
import { Button } from './Button';
import { Field, type FieldProps, rootProps } from './Field';
import { Icon } from './Icon';
import { type Option, renderOption } from './Option';
import { Popover } from './Popover';

const ROWS = { rowSize: 26, padding: 4 };

interface ComboBoxProps extends FieldProps {
  /** There may be thousands, if the array is kept from one render to the next. */
  options: readonly Option[];
  value: string | undefined;
  /** Called with `undefined` when the field is emptied. */
  onChange: (value: string | undefined) => void;
  placeholder?: string;
  /** Whether any text will do, so that the options are only suggestions. */
  allowsCustomValue?: boolean;
  /** Default `true`. */
  opensOnTyping?: boolean;
}

/** A choice that is searched by typing. */
export function ComboBox(props: ComboBoxProps): ReactElement {
  const {
    options,
    value,
    onChange,
    placeholder,
    allowsCustomValue,
    opensOnTyping = true,
    ...field
  } = props;
  const control = allowsCustomValue
    ? { inputValue: value ?? '', onInputChange: (text: string) => onChange(text || undefined) }
    : {
        value: value ?? null,
        onChange: (key: string | number | null) => onChange(key?.toString()),
      };
  return (
    <AriaComboBox
      {...rootProps(field)}
      {...control}
      menuTrigger={opensOnTyping ? 'input' : 'manual'}
      defaultItems={options}
      allowsCustomValue={allowsCustomValue}
    >
      <Field {...field}>
        <div className="graticule-combo">
          <Input className="graticule-input" placeholder={placeholder} />
          {options.length > 0 && (
            <Button variant="quiet">
              <Icon name="down" />
            </Button>
          )}
        </div>
      </Field>
      <Popover placement="bottom start">
        <Virtualizer layout={ListLayout} layoutOptions={ROWS}>
          <ListBox className="graticule-options graticule-long">{renderOption}</ListBox>
        </Virtualizer>
      </Popover>
    </AriaComboBox>
  );
}
