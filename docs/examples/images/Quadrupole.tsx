import { ContourImage, type ContourImageProps } from 'graticule/components';
import { type ReactElement, useEffect, useMemo, useState } from 'react';

/** q/(4πε₀) for q = 1.6e-19 C, in V·µm. */
const STRENGTH = (1.6e-19 / (4 * Math.PI * 8.8541878188e-12)) * 1e6;
const outward = [0.1, 0.25, 0.5, 1, 1.5, 2, 2.5, 3].map((multiple) => STRENGTH / (0.5 * multiple));
const levels = outward.flatMap((level) => [-level, level]);
const extent = { x: [-1.35, 1.35], y: [-1.35, 1.35] } as const;

/** Charges at (±a, ±b), with like signs on a diagonal. */
function potential(a: number, b: number): (x: number, y: number) => number {
  const inverse = (dx: number, dy: number): number => 1 / Math.sqrt(dx * dx + dy * dy);
  return (x, y) =>
    STRENGTH *
    (inverse(x - a, y - b) + inverse(x + a, y + b) - inverse(x - a, y + b) - inverse(x + a, y - b));
}

const linesOnGray = { image: false, colors: { background: '#c4c4c4', foreground: 'black' } };
const COLORINGS: Record<string, Partial<ContourImageProps>> = {
  'One colour': { color: 'black' },
  'By index': { ...linesOnGray, levelColorBy: 'index' },
  'By value': { ...linesOnGray, levelColorBy: 'value' },
};

interface QuadrupoleProps {
  coloring?: string;
  moving?: boolean;
}

export default function Quadrupole(initial: QuadrupoleProps): ReactElement {
  const [coloring, setColoring] = useState(initial.coloring ?? 'One colour');
  const [isMoving, setMoving] = useState(initial.moving ?? false);
  const [phase, setPhase] = useState(0);
  useEffect(() => {
    if (!isMoving) return undefined;
    const timer = setTimeout(() => setPhase(phase + 0.08), 40);
    return () => clearTimeout(timer);
  }, [isMoving, phase]);
  const data = useMemo(
    () => potential(0.5 + 0.25 * Math.sin(phase), 0.5 - 0.25 * Math.sin(phase)),
    [phase],
  );

  return (
    <>
      <p>
        <select
          aria-label="Colouring"
          value={coloring}
          onChange={(event) => setColoring(event.target.value)}
        >
          {Object.keys(COLORINGS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>{' '}
        <label>
          <input type="checkbox" checked={isMoving} onChange={() => setMoving(!isMoving)} /> Move
          the charges
        </label>
      </p>
      <ContourImage
        {...COLORINGS[coloring]}
        data={data}
        extent={extent}
        samples={500}
        levels={levels}
        levelColors={[-outward[3], outward[3]].map((level) => ({ level, color: 'yellow' }))}
        palette="blue-green-red"
        colorAxis={{ label: 'Potential', unit: 'V', range: [-outward[0], outward[0]] }}
        height={420}
        aspect="equal"
        xAxis={{ label: '$x$', unit: 'µm' }}
        yAxis={{ label: '$y$', unit: 'µm' }}
      />
    </>
  );
}
