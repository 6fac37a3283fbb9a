import { Line, Plot } from 'graticule/components';
import { checkFormula, equationPlugin, linspace } from 'graticule/core';
import { usePlugin } from 'graticule/hooks';
import { type ReactElement, useState } from 'react';

const x = linspace(0, 20, 2001);

export default function FormulaExample(): ReactElement {
  const [formula, setFormula] = useState('k = 1.5; j0(k * x) * exp(-x / 12)');
  const check = checkFormula(formula, { names: ['x'] });
  const { data, error } = usePlugin(equationPlugin, { formula, x }, { enabled: check.valid });
  const problem = check.error ?? error;

  return (
    <div style={{ width: '100%' }}>
      <label>
        y = <input size={40} value={formula} onChange={({ target }) => setFormula(target.value)} />
      </label>
      {problem && <p role="alert">{problem.message}</p>}
      <Plot height={260} grid xAxis={{ label: 'x' }} yAxis={{ label: 'y' }}>
        <Line x={data?.x} y={data?.y} />
      </Plot>
    </div>
  );
}
