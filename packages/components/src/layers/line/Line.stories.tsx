import type { Meta, StoryObj } from '@storybook/react-vite';
import { Line, Plot } from '../../index';

const meta: Meta<typeof Line> = {
  title: 'Layers/Line',
  component: Line,
  render: (props) => (
    <Plot height={280} legend>
      <Line {...props} />
    </Plot>
  ),
};
export default meta;

export const WithGaps: StoryObj<typeof Line> = {
  args: { y: [1, 3, 2, null, 4, null, 2, 5, 4], label: 'Readings', strokeWidth: 2 },
};

export const Loop: StoryObj<typeof Line> = {
  args: { x: [0, 2, 3, 1, -1, 0], y: [0, 0, 2, 3, 2, 0], label: 'In the order given' },
};
