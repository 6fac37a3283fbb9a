import type { FrameRange, Source } from '@graticule/core';
import { type ReactElement, useState } from 'react';
import { Problem } from '../Problem';
import { Analysis } from './Analysis';
import { Choice, type Options } from './Choice';
import { defaultX, defaultY, findColumns, plottableFields, titleOf } from './fields';

interface VectorsProps {
  source: Source;
  /** The fields to begin with, if any were asked for. */
  x: string | undefined;
  y: string[];
}

const FITS: Options = [
  ['none', 'None'],
  ['0', 'Constant'],
  ['1', 'Line'],
  ['2', 'Quadratic'],
  ['3', 'Cubic'],
];

const SPANS: Options = [
  ['all', 'All'],
  ['100000', 'Last 100,000'],
  ['1000', 'Last 1,000'],
];

const MOST_SAMPLES_AT_FIRST = 10_000_000;

/** Text is in memory already. Of any other long file, only the end is read to begin with. */
function firstSpan(source: Source): string {
  const isLong = source.fields.some(
    ({ frameCount, samplesPerFrame }) => frameCount * samplesPerFrame > MOST_SAMPLES_AT_FIRST,
  );
  return isLong && source.format !== 'text' ? '100000' : 'all';
}

/** Chooses a source's vectors, and shows them. */
export function Vectors({ source, ...asked }: VectorsProps): ReactElement {
  const [chosenX, setX] = useState(asked.x);
  const [chosenY, setY] = useState(asked.y);
  const [order, setOrder] = useState('1');
  const [span, setSpan] = useState(() => firstSpan(source));
  const range: FrameRange = span === 'all' ? {} : { last: Number(span) };

  const xName = chosenX ?? defaultX(source, findColumns(source, asked.y, range).columns, range);
  const xs = findColumns(source, [xName], range);
  const x = xs.columns.at(0);
  const yNames = chosenY.length > 0 ? chosenY : [defaultY(source, x?.name ?? xName)];
  const ys = findColumns(source, yNames, range);
  const fields: Options = plottableFields(source).map(({ name }) => [name, titleOf(name)]);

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
        <Choice label="Frames" value={span} options={SPANS} onChange={setSpan} />
        <Choice label="Fit" value={order} options={FITS} onChange={setOrder} />
      </div>
      <Problem error={xs.error ?? ys.error} />
      {x && ys.columns.length > 0 && (
        <Analysis
          key={JSON.stringify([span, x.name, ...ys.columns.map(({ name }) => name)])}
          x={x}
          ys={ys.columns}
          order={order === 'none' ? undefined : Number(order)}
        />
      )}
    </>
  );
}
