import { type ReactElement, useState } from 'react';
import { Button } from '../controls/Button';
import { ComboBox } from '../controls/ComboBox';
import { Icon } from '../controls/Icon';
import { TextField } from '../controls/TextField';
import { useObjectOptions } from '../object-options';
import type { InputProps } from './inputs';

type Row = [name: string, column: string | undefined];

/** Columns under names of the user's choice, such as a fit's predictors. */
export function NamedColumnsField(props: InputProps<'variables'>): ReactElement {
  const { store, label, value, onChange } = props;
  const options = useObjectOptions(store, 'column');
  const [rows, setRows] = useState(() => Object.entries(value ?? {}) as Row[]);

  function change(changed: Row[]): void {
    setRows(changed);
    onChange(changed.length > 0 ? Object.fromEntries(changed) : undefined);
  }
  const isRepeated = (name: string, index: number): boolean =>
    rows.findIndex(([other]) => other === name) < index;

  return (
    <fieldset className="graticule-wide graticule-field">
      <legend className="graticule-label">{label}</legend>
      {rows.map(([name, column], index) => (
        <div key={index} className="graticule-row">
          <TextField
            label={`Variable ${index + 1}`}
            isLabelHidden
            isRequired
            error={isRepeated(name, index) ? 'This name is taken.' : undefined}
            value={name}
            onChange={(typed) => change(rows.with(index, [typed, column]))}
          />
          <ComboBox
            label={`Column ${index + 1}`}
            isLabelHidden
            isRequired
            options={options}
            value={column}
            onChange={(chosen) => change(rows.with(index, [name, chosen]))}
          />
          <Button
            variant="quiet"
            aria-label={`Remove ${name}`}
            onPress={() => change(rows.toSpliced(index, 1))}
          >
            <Icon name="close" />
          </Button>
        </div>
      ))}
      <div>
        <Button onPress={() => change([...rows, [`x${rows.length + 1}`, undefined]])}>
          Add a column
        </Button>
      </div>
    </fieldset>
  );
}
