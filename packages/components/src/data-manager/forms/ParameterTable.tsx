import type { Plugin } from '@graticule/core';
import type { ReactElement } from 'react';
import { Checkbox } from '../controls/Checkbox';
import { Disclosure } from '../controls/Disclosure';
import { NumberField } from '../controls/NumberField';
import type { Inputs } from './inputs';
import {
  inputWithRole,
  modelOf,
  PARAMETER_ROLES,
  type ParameterRow,
  readParameters,
  withParameters,
} from './parameters';

interface ParameterTableProps {
  plugin: Plugin;
  inputs: Inputs;
  onChange: (inputs: Inputs) => void;
}

const NUMBERS = {
  start: { title: 'Start', placeholder: 'auto' },
  min: { title: 'Minimum', placeholder: '−∞' },
  max: { title: 'Maximum', placeholder: '∞' },
};

/** The starting value of each of a model's parameters, whether it is fixed, and its bounds. */
export function ParameterTable(props: ParameterTableProps): ReactElement | null {
  const { plugin, inputs, onChange } = props;
  const [hasStart, hasFixed, hasBounds] = PARAMETER_ROLES.map((role) =>
    inputWithRole(plugin, role),
  );
  if (!hasStart && !hasBounds) return null;
  const rows = readParameters(plugin, inputs) ?? [];
  const isFormula = typeof modelOf(plugin, inputs) === 'string';
  const hasValues = rows.some(({ start, min, max }) => (start ?? min ?? max) !== undefined);
  const columns = [
    ...(hasStart ? (['start'] as const) : []),
    ...(hasStart && hasFixed ? (['isFixed'] as const) : []),
    ...(hasBounds ? (['min', 'max'] as const) : []),
  ];

  function cell(row: ParameterRow, key: (typeof columns)[number]): ReactElement {
    const change = (value: unknown): void => {
      const changed = rows.map((each) => (each === row ? { ...row, [key]: value } : each));
      onChange(withParameters(plugin, inputs, changed));
    };
    if (key === 'isFixed')
      return (
        <Checkbox label={`Fix ${row.name}`} isLabelHidden value={row.isFixed} onChange={change} />
      );
    const isRequired = key === 'start' && row.isFixed;
    return (
      <NumberField
        label={`${NUMBERS[key].title} of ${row.name}`}
        isLabelHidden
        isRequired={isRequired}
        placeholder={isRequired ? undefined : NUMBERS[key].placeholder}
        value={row[key]}
        onChange={change}
      />
    );
  }

  return (
    <Disclosure key={String(isFormula)} title="Parameters" defaultOpen={isFormula || hasValues}>
      {rows.length === 0 ? (
        <p className="graticule-hint">They are listed once the model is complete.</p>
      ) : (
        <table className="graticule-parameters">
          <thead className="graticule-hint">
            <tr>
              <td />
              {columns.map((key) => (
                <th key={key} scope="col">
                  {key === 'isFixed' ? 'Fixed' : NUMBERS[key].title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.name}>
                <th scope="row">{row.name}</th>
                {columns.map((key) => (
                  <td key={key}>{cell(row, key)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Disclosure>
  );
}
