import type { Meta, StoryObj } from '@storybook/react-vite';
import { Rug } from '../../index';
import { normalValues } from '../../stories/sample-data';

const values = normalValues(120, 1);

const meta: Meta<typeof Rug> = {
  title: 'Distributions/Rug',
  component: Rug,
  args: { data: values, height: 160 },
};
export default meta;

type Story = StoryObj<typeof Rug>;

export const AtTheFrame: Story = {};

export const PeakStream: Story = { args: { baseline: 0, rugHeight: 1 } };

export const Jittered: Story = {
  args: { baseline: 0, rugHeight: 1, jitter: true, orientation: 'horizontal' },
};
