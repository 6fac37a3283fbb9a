import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ErrorBars, Line, Plot, Points, Series } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const meta: Meta<typeof Series> = {
  title: 'Layers/Series',
  component: Series,
  args: { x: [1, 2, 3, 4, 5], y: [2.1, 3.9, 6.2, 7.8, 10.1], label: 'Rate' },
  render: (props) => (
    <Plot height={260} legend>
      <Series {...props}>
        <Line />
        <ErrorBars yError={0.6} />
        <Points />
      </Series>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Series>;

export const ThreeLayers: Story = {
  async play(context) {
    await expectDrawn(context);
    await expect(context.canvas.getAllByRole('button', { name: /^Show / })).toHaveLength(1);
  },
};

export const Empty: Story = emptyLayer({ x: [], y: [], label: undefined });

export const Loading: Story = loadingLayer({ y: undefined, label: undefined });

export const Failed: Story = failing('x has 5 values and y has 3', { y: [1, 2, 3] });
