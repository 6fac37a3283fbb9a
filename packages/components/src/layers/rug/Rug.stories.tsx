import type { Meta, StoryObj } from '@storybook/react-vite';
import { Rug } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const values = normalValues(120, 1);

const meta: Meta<typeof Rug> = {
  title: 'Distributions/Rug',
  component: Rug,
  args: { data: values, height: 160 },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Rug>;

export const AtTheFrame: Story = {};

export const PeakStream: Story = { args: { baseline: 0, rugHeight: 1 } };

export const Jittered: Story = {
  args: { baseline: 0, rugHeight: 1, jitter: true, orientation: 'horizontal' },
};

export const Empty: Story = emptyLayer({ data: [] });

export const Loading: Story = loadingLayer({ data: undefined });

export const Failed: Story = failing(/needs a store/, { data: 'lost' });
