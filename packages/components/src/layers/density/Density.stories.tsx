import type { Meta, StoryObj } from '@storybook/react-vite';
import { Density } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const sets = { Signal: normalValues(400, 1, 5, 1), Background: normalValues(1000, 2, 3, 2) };

const meta: Meta<typeof Density> = {
  title: 'Distributions/Density',
  component: Density,
  args: { height: 260, data: sets },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Density>;

export const Filled: Story = { args: { filled: true } };

export const Cumulative: Story = { args: { cumulative: true } };

export const OtherKernel: Story = {
  args: { kernel: 'epanechnikov', bandwidth: 0.4, orientation: 'horizontal' },
};

export const Empty: Story = emptyLayer({ data: [] });

export const Loading: Story = loadingLayer({ data: undefined });

export const Failed: Story = failing(/bandwidth/, { bandwidth: -1 });
