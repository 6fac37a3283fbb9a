import type { Meta, StoryObj } from '@storybook/react-vite';
import { Points, Plot } from '../../index';

const meta: Meta<typeof Points> = {
  title: 'Layers/Points',
  component: Points,
  render: (props) => (
    <Plot height={280} legend>
      <Points {...props} />
    </Plot>
  ),
};
export default meta;

export const Scatter: StoryObj<typeof Points> = {
  args: { x: [1, 2, 3, 4, 5], y: [2.1, 3.9, 6.2, 7.8, 10.1], label: 'Readings', size: 7 },
};
