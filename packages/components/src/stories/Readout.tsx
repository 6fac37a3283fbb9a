import type { ReactElement } from 'react';

interface ReadoutProps {
  /** What a hook has returned, by name. */
  values: Record<string, string | number | boolean | undefined>;
  error?: Error | null;
}

/** Lists a hook's result as lines of `name: value`, and announces its error. */
export function Readout({ values, error }: ReadoutProps): ReactElement {
  return (
    <div style={{ font: '13px/1.6 ui-monospace, monospace', marginBlock: 8 }}>
      {Object.entries(values).map(([name, value]) => (
        <div key={name}>{`${name}: ${String(value)}`}</div>
      ))}
      {error && (
        <div role="alert" style={{ color: 'light-dark(#b3261e, #ffb4ab)' }}>
          {error.message}
        </div>
      )}
    </div>
  );
}
