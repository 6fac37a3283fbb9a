import type { Meta, StoryObj } from '@storybook/react-vite';
import { Histogram } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const sets = { Signal: normalValues(400, 1, 5, 1), Background: normalValues(1000, 2, 3, 2) };

const meta: Meta<typeof Histogram> = {
  title: 'Distributions/Histogram',
  component: Histogram,
  args: { height: 260, data: sets.Signal },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Histogram>;

export const Bars: Story = {};

export const CountingErrors: Story = { args: { errors: true, bins: 15 } };

export const Overlaid: Story = { args: { data: sets, variant: 'filled' } };

export const Stacked: Story = { args: { data: sets, stacked: true } };

export const CumulativeSteps: Story = {
  args: { data: sets, variant: 'steps', normalize: 'fraction', cumulative: true, bins: 60 },
};

export const Horizontal: Story = {
  args: { orientation: 'horizontal', hatch: 'diagonal', normalize: 'density' },
};

export const OnLogAxes: Story = {
  args: { data: sets.Background.map(Math.exp), xAxis: { scale: 'log' }, yAxis: { scale: 'log' } },
};

export const GivenReady: Story = {
  args: { data: { edges: [0, 1, 2, 4, 8], values: [3, 7, 4, 1] } },
};

export const OneValue: Story = { args: { data: [7] } };

export const Empty: Story = emptyLayer({ data: [] });

export const Loading: Story = loadingLayer({ data: undefined });

export const Failed: Story = failing(/bins/, { bins: -1 });
