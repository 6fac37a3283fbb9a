import { useSource } from '@graticule/hooks';
import type { ReactElement } from 'react';
import { Problem } from '../Problem';
import { Explorer } from './Explorer';

export interface OpenFile {
  id: number;
  name: string;
  /** The URL of a file on the server's command line, or a dropped file. */
  input: string | File;
  x: string | undefined;
  y: string[];
}

export function FilePanel({
  file,
  onClose,
}: {
  file: OpenFile;
  onClose: () => void;
}): ReactElement {
  const follow = typeof file.input === 'string';
  const {
    data: source,
    error,
    progress,
    frameCount,
    followError,
  } = useSource(file.input, { name: file.name, follow });
  const fraction = progress?.total ? progress.loaded / progress.total : undefined;
  const warnings = source?.warnings ?? [];

  return (
    <section className="wide" aria-label={file.name}>
      <header>
        <h2>{file.name}</h2>
        {source && <span className="badge">{frameCount.toLocaleString('en-US')} rows</span>}
        {source && follow && <span className="badge">{followError ? 'Stale' : 'Following'}</span>}
        <button type="button" className="button" onClick={onClose}>
          Close
        </button>
      </header>
      {!source && !error && <progress aria-label={`Reading ${file.name}`} value={fraction} />}
      <Problem error={error ?? followError} />
      {source && <Explorer source={source} x={file.x} y={file.y} />}
      {warnings.length > 0 && (
        <details open={warnings.length <= 3}>
          <summary>Warnings from reading the file</summary>
          <ul>
            {warnings.map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
