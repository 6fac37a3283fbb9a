import { ContourImage, DataWizard, Line, Plot, type WizardPlot } from 'graticule/components';
import { createStore } from 'graticule/core';
import { StoreProvider } from 'graticule/hooks';
import { type ReactElement, useState } from 'react';

const rows = Array.from({ length: 2000 }, (_, i) => {
  const t = i / 200;
  const drive = Math.sin(2 * Math.PI * 3 * t);
  const response = 0.4 * Math.sin(2 * Math.PI * 3 * t - 1) + 0.1 * Math.sin(i * i);
  return `${t};${drive.toFixed(4)};${response.toFixed(4)}`;
});
const sample = new File(
  [`Shaker, simulated\ntime;drive;response\ns;V;mm\n${rows.join('\n')}\n`],
  'shaker.csv',
);

function Figure({ plot }: { plot: WizardPlot }): ReactElement {
  if (plot.kind === 'image') return <ContourImage data={plot.matrix} height={260} />;
  return (
    <Plot height={220} legend yAxis={{ scale: plot.kind === 'spectra' ? 'log' : 'linear' }}>
      {plot.curves.map(({ x, y }) => (
        <Line key={y} x={x} y={y} label={y} />
      ))}
    </Plot>
  );
}

export default function WizardExample(): ReactElement {
  const [store] = useState(() => createStore());
  const [plots, setPlots] = useState<WizardPlot[]>([]);
  return (
    <StoreProvider store={store}>
      <div style={{ width: '100%' }}>
        <DataWizard input={sample} onDone={(result) => setPlots(result.plots)} />
        {plots.map((plot, index) => (
          <Figure key={index} plot={plot} />
        ))}
      </div>
    </StoreProvider>
  );
}
