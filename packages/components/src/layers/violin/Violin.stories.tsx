import type { Meta, StoryObj } from '@storybook/react-vite';
import { Violin } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const groups = {
  Cold: normalValues(80, 1, 4, 1),
  Warm: normalValues(200, 2, 0.5, 0.6).map((value) => 3 + Math.exp(value)),
  Hot: normalValues(40, 3, 7, 1.5),
};

const meta: Meta<typeof Violin> = {
  title: 'Distributions/Violin',
  component: Violin,
  args: { height: 260, data: groups },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Violin>;

export const Smooth: Story = {};

export const Stepped: Story = { args: { variant: 'steps', mean: true } };

export const OneSide: Story = {
  args: { orientation: 'horizontal', side: 'above', violinWidth: 1.5 },
};

export const Degenerate: Story = { args: { data: { Empty: [], One: [3], Equal: [2, 2, 2] } } };

export const Empty: Story = emptyLayer({ data: [] });

export const Loading: Story = loadingLayer({ data: undefined });

export const Failed: Story = failing(/bandwidth/, { bandwidth: -1 });
