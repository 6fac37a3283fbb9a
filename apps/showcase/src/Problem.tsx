import type { ReactElement } from 'react';

export function Problem({ error }: { error: Error | null | undefined }): ReactElement | null {
  if (!error) return null;
  return (
    <p className="problem" role="alert">
      {error.message}
    </p>
  );
}
