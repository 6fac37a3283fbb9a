import { type ReactElement, useMemo, useState } from 'react';
import { ComboBox as AriaComboBox, Input, ListBox } from 'react-aria-components';
import { Button } from './Button';
import { Field, type FieldProps, rootProps } from './Field';
import { Icon } from './Icon';
import { type Option, renderOption } from './Option';
import { Popover } from './Popover';

const MOST_SHOWN = 100;

/** The first matches, and the chosen option, without which the field would lose its text. */
function shortlist(options: readonly Option[], query: string, chosen?: string): readonly Option[] {
  if (options.length <= MOST_SHOWN) return options;
  const wanted = query === chosen ? '' : query.toLowerCase();
  const textOf = ({ value, label = value }: Option): string => label.toLowerCase();
  const matches = options.filter((option) => textOf(option).includes(wanted));
  const needed = options.filter((option) => option.value === chosen || textOf(option) === wanted);
  return [...new Set([...matches.slice(0, MOST_SHOWN), ...needed])];
}

interface ComboBoxProps extends FieldProps {
  /** There may be thousands, of which the first hundred that match are shown. */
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
  const [query, setQuery] = useState('');
  const typed = allowsCustomValue ? (value ?? '') : query;
  const shown = useMemo(() => shortlist(options, typed, value), [options, typed, value]);
  const control = allowsCustomValue
    ? { inputValue: value ?? '', onInputChange: (text: string) => onChange(text || undefined) }
    : {
        value: value ?? null,
        // react-aria learns its options after mounting, and leaves the text alone if it has the focus by then.
        defaultInputValue: options.find((option) => option.value === value)?.label ?? value,
        onInputChange: setQuery,
        onChange: (key: string | number | null) => onChange(key?.toString()),
      };
  return (
    <AriaComboBox
      {...rootProps(field)}
      {...control}
      menuTrigger={opensOnTyping ? 'input' : 'manual'}
      defaultItems={shown}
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
        <ListBox className="graticule-options graticule-long">{renderOption}</ListBox>
      </Popover>
    </AriaComboBox>
  );
}
