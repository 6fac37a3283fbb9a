'use client';

import { type FitResult, formatMeasurement, GraticuleError, type Store } from '@graticule/core';
import { useOptionalStore } from '@graticule/hooks';
import type { CSSProperties, ReactElement } from 'react';
import { formatNumber } from '../../axes/format-value';
import { MINUS } from '../../axes/number-labels';
import { Button } from '../controls/Button';
import { ErrorLine } from '../controls/ErrorLine';
import { Panel } from '../controls/Panel';
import { storeFor } from '../store-for';
import { useCopy } from '../use-copy';
import { useLive } from '../use-live';
import { correlationLines } from './correlations';
import { CorrelationTable } from './CorrelationTable';
import { FIT_REPORT_CSS } from './styles';

/** The props of `FitReport`. */
export interface FitReportProps {
  /** A result, or the name of a derived fit, which is followed. `undefined` is one still to come. */
  fit: FitResult | string | undefined;
  /** Why the fit failed, such as the `error` of `useFit`. A derived fit brings its own. */
  error?: Error | null;
  /** Where a name is found. Default: the nearest `StoreProvider`'s. */
  store?: Store;
  /** Whether the parameters' correlations are shown. Default `true`. */
  correlations?: boolean;
  /** For the outermost element. */
  className?: string;
  /** For the outermost element. */
  style?: CSSProperties;
}

const NOT_CONVERGED = 'The fit did not converge. These values are where it stopped.';
const OUT_OF_DATE = 'These are the values of the last fit that succeeded.';

function isFit(result: unknown): result is FitResult {
  return (
    typeof result === 'object' && result !== null && 'covariance' in result && 'report' in result
  );
}

function findFit(
  fit: FitReportProps['fit'],
  store: Store | undefined,
): { result?: FitResult; error?: GraticuleError } {
  try {
    const { result, error } =
      typeof fit === 'string'
        ? storeFor(store, fit).derived(fit)
        : { result: fit, error: undefined };
    if (result === undefined || isFit(result)) return { result, error };
    const what = typeof fit === 'string' ? JSON.stringify(fit) : 'what it was given';
    throw new GraticuleError('invalid-data', `FitReport: ${what} is not a fit.`);
  } catch (cause) {
    return { error: GraticuleError.from(cause, 'invalid-data', 'FitReport') };
  }
}

function parameterRows({ parameters, errors, curve }: FitResult): [string, string][] {
  return Object.entries(parameters).map(([name, value]) => [
    name,
    curve.free.includes(name)
      ? formatMeasurement(value, errors[name]).replaceAll('-', MINUS)
      : `${formatNumber(value)} (fixed)`,
  ]);
}

function qualityRows(fit: FitResult): [string, string][] {
  const rows: [string, string][] = [
    ['χ²', formatNumber(fit.chiSquared, 6)],
    ['Degrees of freedom, ν', formatNumber(fit.dof)],
    ['χ²/ν', formatNumber(fit.reducedChiSquared, 4)],
    ['R²', formatNumber(fit.rSquared, 6)],
  ];
  return fit.iterations > 0 ? [...rows, ['Iterations', String(fit.iterations)]] : rows;
}

function Rows({ caption, rows }: { caption: string; rows: [string, string][] }): ReactElement {
  return (
    <table>
      <caption>{caption}</caption>
      <tbody>
        {rows.map(([name, value]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A fit's parameters with their errors, its goodness, its correlations, and any reason to doubt it. */
export function FitReport(props: FitReportProps): ReactElement {
  const { fit, correlations = true, className = '', style } = props;
  const store = useOptionalStore(props.store);
  useLive(store && typeof fit === 'string' ? [store] : []);
  const { note, copy } = useCopy();
  const { result, error = props.error } = findFit(fit, store);

  function reportText(shown: FitResult): string {
    const doubts = [error && `${error.message} ${OUT_OF_DATE}`, !shown.converged && NOT_CONVERGED];
    const pairs = correlations ? correlationLines(shown) : [];
    return [...doubts, shown.report(), ...pairs].filter(Boolean).join('\n');
  }

  return (
    <Panel
      css={FIT_REPORT_CSS}
      className={`graticule-fit-report graticule-stack ${className}`}
      style={style}
    >
      <ErrorLine error={error && result ? `${error.message} ${OUT_OF_DATE}` : error} />
      {!result && !error && <p className="graticule-muted">No result yet.</p>}
      {result && (
        <>
          {!result.converged && <ErrorLine error={NOT_CONVERGED} />}
          {result.warnings.map((warning) => (
            <p key={warning} className="graticule-fit-warning">
              <strong>Warning:</strong> {warning}
            </p>
          ))}
          <div className="graticule-fit-tables">
            <Rows caption="Parameters" rows={parameterRows(result)} />
            <Rows caption="Goodness of fit" rows={qualityRows(result)} />
            {correlations && <CorrelationTable fit={result} />}
          </div>
          <div className="graticule-fit-footer">
            <span className="graticule-hint">
              Standard errors, {result.curve.isAbsolute ? 'from the given σ' : 'scaled by √(χ²/ν)'}
            </span>
            <span role="status">{note}</span>
            <Button onPress={() => copy(() => reportText(result))}>Copy</Button>
          </div>
        </>
      )}
    </Panel>
  );
}
