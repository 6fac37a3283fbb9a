import type { ReactElement } from 'react';

/** Shows and announces an error or a message, if there is one. */
export function ErrorLine({ error }: { error: unknown }): ReactElement | null {
  const message = error instanceof Error ? error.message : error;
  if (typeof message !== 'string' || message === '') return null;
  return (
    <p role="alert" className="graticule-problem">
      {message}
    </p>
  );
}
