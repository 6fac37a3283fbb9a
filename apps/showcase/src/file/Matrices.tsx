import { ContourImage } from '@graticule/components';
import { type Field, GraticuleError, Matrix, type Source } from '@graticule/core';
import { type ReactElement, useEffect, useState } from 'react';
import { Problem } from '../Problem';
import { Choice } from './Choice';

interface MatricesProps {
  source: Source;
  fields: Field[];
}

interface Plane {
  matrix?: Matrix;
  error?: GraticuleError;
}

/** Reads one plane at a time, where `source.matrix` would keep each that the slider passes. */
function usePlane(source: Source, { name, unit }: Field, frame: number | undefined): Plane {
  const [plane, setPlane] = useState<Plane>({});
  const { version } = source;
  useEffect(() => {
    const stopper = new AbortController();
    const { signal } = stopper;
    source.readMatrix(name, { frame, signal }).then(
      (grid) => setPlane({ matrix: new Matrix(grid, { name, unit, copy: false }) }),
      (cause: unknown) => {
        if (!signal.aborted) setPlane({ error: GraticuleError.from(cause, 'read-failed', name) });
      },
    );
    return () => stopper.abort();
  }, [source, version, name, unit, frame]);
  return plane;
}

/** Chooses one of a source's matrices and one of its planes, and shows that. */
export function Matrices({ source, fields }: MatricesProps): ReactElement {
  const [chosen, setChosen] = useState<string>();
  const [frame, setFrame] = useState(source.format === 'bis' ? Infinity : 0);
  const field = fields.find(({ name }) => name === chosen) ?? fields[0];
  const lastFrame = field.frameCount - 1;
  const shown = Math.min(frame, lastFrame);
  const { matrix, error } = usePlane(source, field, lastFrame > 0 ? shown : undefined);

  return (
    <>
      <div className="controls">
        <Choice
          label="Matrix"
          value={field.name}
          options={fields.map(({ name }) => [name, name])}
          onChange={setChosen}
        />
        {lastFrame > 0 && (
          <label>
            Frame {shown}{' '}
            <input
              type="range"
              max={lastFrame}
              value={shown}
              // At its end, the slider stays with the latest frame.
              onChange={({ target }) =>
                setFrame(target.valueAsNumber === lastFrame ? Infinity : target.valueAsNumber)
              }
            />
          </label>
        )}
      </div>
      <Problem error={error} />
      {!error && <ContourImage data={matrix} height={460} />}
    </>
  );
}
