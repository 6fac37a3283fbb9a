import { fit, gaussian, linspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { FitCurve, Plot, Points } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { failing, loadingLayer } from '../../stories/states';

const x = linspace(640, 690, 40);
const y = normalValues(40, 7, 20, 9).map(
  (noise, row) => noise + 100 * Math.exp(-(((x[row] - 661.7) / 5) ** 2) / 2),
);
const result = fit({ x, y, model: gaussian() });

const meta: Meta<typeof FitCurve> = {
  title: 'Layers/FitCurve',
  component: FitCurve,
  args: { fit: result, label: 'Gaussian', level: 0.95 },
  render: (props) => (
    <Plot height={320} legend xAxis={{ label: 'Energy', unit: 'keV' }}>
      {props.fit && <Points x={x} y={y} label="Counts" />}
      <FitCurve {...props} />
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof FitCurve>;

export const ConfidenceBand: Story = {};

export const PredictionBand: Story = { args: { band: 'prediction', parameters: false } };

export const Loading: Story = loadingLayer({ fit: undefined, label: undefined });

export const Failed: Story = failing(/level/, { level: 95 });
