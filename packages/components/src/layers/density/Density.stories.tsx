import type { Meta, StoryObj } from '@storybook/react-vite';
import { Density } from '../../index';
import { normalValues } from '../../stories/sample-data';

const sets = { Signal: normalValues(400, 1, 5, 1), Background: normalValues(1000, 2, 3, 2) };

const meta: Meta<typeof Density> = {
  title: 'Distributions/Density',
  component: Density,
  args: { height: 260, data: sets },
};
export default meta;

type Story = StoryObj<typeof Density>;

export const Filled: Story = { args: { filled: true } };

export const Cumulative: Story = { args: { cumulative: true } };

export const OtherKernel: Story = {
  args: { kernel: 'epanechnikov', bandwidth: 0.4, orientation: 'horizontal' },
};
