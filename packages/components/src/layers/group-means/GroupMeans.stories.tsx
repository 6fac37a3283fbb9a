import type { Meta, StoryObj } from '@storybook/react-vite';
import { GroupMeans } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const x = normalValues(5000, 1);
const y = normalValues(5000, 2, 0, 0.6).map((noise, row) => noise + 0.5 * x[row] ** 2);

const meta: Meta<typeof GroupMeans> = {
  title: 'Distributions/GroupMeans',
  component: GroupMeans,
  args: { height: 260, x, y, by: { width: 0.75 } },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof GroupMeans>;

export const Deviations: Story = {};

export const InXToo: Story = { args: { xErrors: true, line: true, shape: 'square' } };

export const Empty: Story = emptyLayer({ x: [], y: [] });

export const Loading: Story = loadingLayer({ y: undefined });

export const Failed: Story = failing('x has 5000 values and y has 3', { y: [1, 2, 3] });
