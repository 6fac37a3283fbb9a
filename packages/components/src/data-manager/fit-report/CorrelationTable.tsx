import type { FitResult } from '@graticule/core';
import type { ReactElement } from 'react';
import { MINUS } from '../../axes/number-labels';
import { correlationOf } from './correlations';

/** Beyond this, two parameters can hardly be told apart. */
const STRONG = 0.9;

function renderCell(value: number, key: string): ReactElement {
  const text = Number.isNaN(value)
    ? 'n/a'
    : value
        .toFixed(3)
        .replace(/^-(?=0\.000)/, '')
        .replace('-', MINUS);
  return <td key={key}>{Math.abs(value) > STRONG ? <strong>{text}</strong> : text}</td>;
}

/** The lower triangle, for the free parameters. */
export function CorrelationTable({ fit }: { fit: FitResult }): ReactElement | null {
  const { free } = fit.curve;
  if (free.length < 2) return null;
  const across = free.slice(0, -1);
  return (
    <div className="graticule-fit-correlations" role="group" aria-label="Correlations" tabIndex={0}>
      <table>
        <caption>Correlations</caption>
        <thead>
          <tr>
            <td />
            {across.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {free.slice(1).map((name, row) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {across.map((other, column) =>
                column <= row ? (
                  renderCell(correlationOf(fit, name, other), other)
                ) : (
                  <td key={other} />
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
