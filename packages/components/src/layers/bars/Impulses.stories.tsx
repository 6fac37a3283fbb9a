import type { Meta, StoryObj } from '@storybook/react-vite';
import { Impulses, Plot, Points, Series } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const meta: Meta<typeof Impulses> = {
  title: 'Layers/Impulses',
  component: Impulses,
  args: {
    x: [1, 3, 5, 7, 9, 11],
    y: [1, -1 / 3, 1 / 5, -1 / 7, 1 / 9, -1 / 11],
    label: 'Square wave',
  },
  render: ({ x, y, label, ...props }) => (
    <Plot height={260} legend xAxis={{ label: 'Harmonic' }}>
      <Series x={x} y={y} label={label}>
        <Impulses {...props} />
        <Points />
      </Series>
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Impulses>;

export const Harmonics: Story = {};

export const Empty: Story = emptyLayer({ x: [], y: [], label: undefined });

export const Loading: Story = loadingLayer({ y: undefined, label: undefined });

export const Failed: Story = failing('x has 6 values and y has 3', { y: [1, 2, 3] });
