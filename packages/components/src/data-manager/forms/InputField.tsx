import type { ReactElement } from 'react';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Select';
import { TextField } from '../controls/TextField';
import { FormulaField } from '../formula/FormulaField';
import { ObjectPicker } from '../ObjectPicker';
import { type InputProps, isRequired } from './inputs';
import { NamedColumnsField } from './NamedColumnsField';
import { NumberOrName } from './NumberOrName';
import { JsonField, RangeField } from './RecordFields';

/** Data that an application gave directly, which has no name to show. */
function isUnnamedData({ declared, value }: InputProps): boolean {
  const isData = (given: unknown): boolean => given instanceof Object;
  if (declared.kind === 'variables') return Object.values(value ?? {}).some(isData);
  return declared.kind !== 'record' && isData(value);
}

function TextInput(props: InputProps<'string'> & { variables?: string[] }): ReactElement {
  const { store, label, declared, variables } = props;
  const value = (props.value as string | undefined) ?? '';
  const onChange = (text: string): void => props.onChange(text || undefined);
  if (declared.isFormula) {
    return (
      <FormulaField
        {...{ store, label, value, onChange, variables }}
        optional={!isRequired(declared)}
        placeholder={declared.default}
        description="Columns and scalars stand in brackets: type [ to choose one."
      />
    );
  }
  const fallback = declared.unitOf ? 'Automatic' : 'Optional';
  return (
    <TextField
      {...{ label, value, onChange }}
      isRequired={isRequired(declared)}
      placeholder={declared.default ?? (declared.optional ? fallback : undefined)}
    />
  );
}

function ChoiceInput({ label, declared, value, onChange }: InputProps<'choice'>): ReactElement {
  const canBeNone = declared.optional && declared.default === undefined;
  const options = declared.choices.map((choice) => ({ value: choice }));
  return (
    <Select
      label={label}
      options={canBeNone ? [{ value: '', label: 'None' }, ...options] : options}
      value={(value as string | undefined) ?? declared.default ?? (canBeNone ? '' : undefined)}
      isRequired={isRequired(declared)}
      onChange={(choice) => onChange(choice || undefined)}
    />
  );
}

/** The control for one input that is no model or filter. `variables` are the bare names that a formula may use. */
export function InputField(props: InputProps & { variables?: string[] }): ReactElement | null {
  const { store, label, declared, value, onChange } = props;
  if (isUnnamedData(props))
    return (
      <TextField label={label} value="Set by the application" onChange={onChange} isDisabled />
    );

  const picker = {
    store,
    label,
    value: value as string | undefined,
    onChange,
    optional: !isRequired(declared),
  };
  switch (declared.kind) {
    case 'vector':
      if (declared.acceptsNumber) return <NumberOrName {...props} declared={declared} />;
      return (
        <ObjectPicker {...picker} kind="column" placeholder={declared.default && 'Row number'} />
      );
    case 'matrix':
      return <ObjectPicker {...picker} kind="matrix" />;
    case 'scalar':
      return <NumberOrName {...props} declared={declared} />;
    case 'string':
      return <TextInput {...props} declared={declared} />;
    case 'boolean':
      return <Checkbox {...{ label, onChange }} value={Boolean(value ?? declared.default)} />;
    case 'choice':
      return <ChoiceInput {...props} declared={declared} />;
    case 'variables':
      return <NamedColumnsField {...props} declared={declared} />;
    case 'record':
      if (declared.role === 'range') return <RangeField {...props} declared={declared} />;
      return <JsonField {...props} declared={declared} />;
    default:
      return null;
  }
}
