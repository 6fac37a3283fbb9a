import { linspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Band, Line, Plot, Series } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const x = linspace(0, 10, 101);
const y = x.map((at) => 2 + Math.sin(at));

const meta: Meta<typeof Band> = {
  title: 'Layers/Band',
  component: Band,
  args: { x, y, label: 'Model' },
  render: ({ x, y, label, ...props }) => (
    <Plot height={260} legend>
      <Series x={x} y={y} label={label}>
        <Band {...props} />
        <Line />
      </Series>
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Band>;

export const AboutACurve: Story = { args: { yError: x.map((at) => 0.1 + at / 20) } };

export const ToTheBaseline: Story = {};

export const BetweenCurves: Story = {
  args: { baseline: x.map((at) => (Math.abs(at - 6) < 0.3 ? NaN : at / 4)), hatch: 'diagonal' },
};

export const Empty: Story = emptyLayer({ x: [], y: [], label: undefined });

export const Loading: Story = loadingLayer({ y: undefined, label: undefined });

export const Failed: Story = failing('x has 101 values and y has 3', { y: [1, 2, 3] });
