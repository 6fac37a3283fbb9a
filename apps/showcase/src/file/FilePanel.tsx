import type { Source } from '@graticule/core';
import { useSource } from '@graticule/hooks';
import { type ReactElement, useState } from 'react';
import { Problem } from '../Problem';
import { Constants } from './Constants';
import { INDEX, plottableFields } from './fields';
import type { NamedInput } from './inputs';
import { Matrices } from './Matrices';
import { Vectors } from './Vectors';

export interface OpenFile extends NamedInput {
  id: number;
  x: string | undefined;
  y: string[];
}

interface FilePanelProps {
  file: OpenFile;
  onClose: () => void;
}

function sizeOf({ format, frameCount }: Source): string {
  const count = frameCount.toLocaleString('en-US');
  return format === 'text'
    ? `${count} rows`
    : `${format}, ${count} ${frameCount === 1 ? 'frame' : 'frames'}`;
}

function stateOf({ isStale, isPaused }: Source): string {
  if (isPaused) return 'Paused';
  return isStale ? 'Stale' : 'Following';
}

export function FilePanel({ file, onClose }: FilePanelProps): ReactElement {
  const [paused, setPaused] = useState(false);
  // A File is a snapshot, and would only be opened again and again if it is empty.
  const follow = !(file.input instanceof Blob);
  const options = { name: file.name, follow, paused };
  const { data: source, error, progress, followError } = useSource(file.input, options);
  const fraction = progress?.total ? progress.loaded / progress.total : undefined;
  const warnings = source?.warnings ?? [];
  const matrices = source?.fields.filter(({ kind }) => kind === 'matrix') ?? [];
  const hasVectors = source && plottableFields(source).some(({ name }) => name !== INDEX);

  return (
    <section className="wide" aria-label={file.name}>
      <header>
        <h2>{file.name}</h2>
        {source && <span className="badge">{sizeOf(source)}</span>}
        {source?.canChange && (
          <>
            <span className="badge">{stateOf(source)}</span>
            <button type="button" className="button" onClick={() => setPaused(!paused)}>
              {paused ? 'Resume' : 'Pause'}
            </button>
          </>
        )}
        <button type="button" className="button" onClick={onClose}>
          Close
        </button>
      </header>
      {!source && !error && <progress aria-label={`Reading ${file.name}`} value={fraction} />}
      <Problem error={error ?? followError} />
      {source && matrices.length > 0 && <Matrices source={source} fields={matrices} />}
      {hasVectors && <Vectors source={source} x={file.x} y={file.y} />}
      {source && <Constants source={source} />}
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
