import { linspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Line, Plot } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const x = linspace(0, 12, 49);
const y = x.map((at) => Math.sin(at) * Math.exp(-at / 9));

const meta: Meta<typeof Line> = {
  title: 'Layers/Line',
  component: Line,
  args: { label: 'Signal', strokeWidth: 1.5 },
  render: (props) => (
    <Plot height={260} legend>
      <Line x={x} y={y} {...props} />
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Line>;

export const Solid: Story = {};

export const Dashes: Story = {
  parameters: { controls: { exclude: ['dash', 'label', 'subtract'] } },
  render: (props) => (
    <Plot height={260} legend>
      {(['solid', 'dashed', 'dotted', 'dash-dot', 'dash-dot-dot'] as const).map((dash, index) => (
        <Line {...props} key={dash} x={x} y={y} dash={dash} label={dash} subtract={index / 2} />
      ))}
    </Plot>
  ),
};

export const Steps: Story = { args: { step: 'middle' } };

export const WithGaps: Story = {
  args: { y: y.map((value, row) => ([9, 20, 22, 35, 36].includes(row) ? NaN : value)) },
};

export const Loop: Story = {
  args: {
    x: linspace(0, 20, 400).map((t) => t * Math.cos(t)),
    y: linspace(0, 20, 400).map((t) => t * Math.sin(t)),
  },
};

export const Empty: Story = emptyLayer({ x: [], y: [], label: undefined });

export const Loading: Story = loadingLayer({ y: undefined, label: undefined });

export const Failed: Story = failing('x has 49 values and y has 3', { y: [1, 2, 3] });
