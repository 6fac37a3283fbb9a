import type { Meta, StoryObj } from '@storybook/react-vite';
import { Plot, PointLabels, Points, Series } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const meta: Meta<typeof PointLabels> = {
  title: 'Layers/PointLabels',
  component: PointLabels,
  args: {
    x: normalValues(45, 11),
    y: normalValues(45, 12),
    text: Array.from({ length: 45 }, (_, row) => `Sample ${row + 1}`),
  },
  render: ({ x, y, ...props }) => (
    <Plot height={360}>
      <Series x={x} y={y}>
        <Points />
        <PointLabels {...props} />
      </Series>
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof PointLabels>;

export const Crowded: Story = {};

export const Values: Story = { args: { text: undefined } };

export const Empty: Story = emptyLayer({ x: [], y: [], text: [] });

export const Loading: Story = loadingLayer({ y: undefined });

export const Failed: Story = failing('x has 45 values and y has 3', { y: [1, 2, 3] });
