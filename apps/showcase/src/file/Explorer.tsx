import type { Source } from '@graticule/core';
import { type ReactElement, useState } from 'react';
import { Problem } from '../Problem';
import { Analysis } from './Analysis';
import { defaultX, defaultY, findColumns, plottableFields, titleOf } from './fields';

interface ExplorerProps {
  source: Source;
  /** The fields to begin with, if any were asked for. */
  x: string | undefined;
  y: string[];
}

interface ChoiceProps {
  label: string;
  value: string | undefined;
  options: [value: string, title: string][];
  onChange: (value: string) => void;
}

const FITS: ChoiceProps['options'] = [
  ['none', 'None'],
  ['0', 'Constant'],
  ['1', 'Line'],
  ['2', 'Quadratic'],
  ['3', 'Cubic'],
];

function Choice({ label, value = '', options, onChange }: ChoiceProps): ReactElement {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {value === '' && <option value="">Choose…</option>}
        {options.map(([option, title]) => (
          <option key={option} value={option}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Chooses a source's fields, and shows them. */
export function Explorer({ source, ...asked }: ExplorerProps): ReactElement {
  const [chosenX, setX] = useState(asked.x);
  const [chosenY, setY] = useState(asked.y);
  const [order, setOrder] = useState('1');

  const xName = chosenX ?? defaultX(source, findColumns(source, asked.y).columns);
  const xs = findColumns(source, [xName]);
  const x = xs.columns.at(0);
  const ys = findColumns(
    source,
    chosenY.length > 0 ? chosenY : [defaultY(source, x?.name ?? xName)],
  );
  const fields = plottableFields(source).map((name): [string, string] => [name, titleOf(name)]);

  return (
    <>
      <div className="controls">
        <Choice label="x" value={x?.name} options={fields} onChange={setX} />
        <Choice
          label="y"
          value={ys.columns.at(0)?.name}
          options={fields}
          onChange={(name) => setY([name])}
        />
        <Choice label="Fit" value={order} options={FITS} onChange={setOrder} />
      </div>
      <Problem error={xs.error ?? ys.error} />
      {x && ys.columns.length > 0 && (
        <Analysis
          key={JSON.stringify([x, ...ys.columns].map(({ name }) => name))}
          x={x}
          ys={ys.columns}
          order={order === 'none' ? undefined : Number(order)}
        />
      )}
    </>
  );
}
