import type { Meta, StoryObj } from '@storybook/react-vite';
import { Arrow, FunctionCurve, Plot } from '../../index';

const meta: Meta<typeof Arrow> = {
  title: 'Layers/Arrow',
  component: Arrow,
  render: (props) => (
    <Plot height={240}>
      <FunctionCurve f="1 / (1 + (x - 4)^2)" xRange={[0, 10]} />
      <Arrow {...props} />
    </Plot>
  ),
};
export default meta;

export const Pointing: StoryObj<typeof Arrow> = {
  args: { from: { x: 6.5, y: 0.8 }, to: { x: 4.3, y: 0.97 }, text: 'Resonance' },
};

export const Measuring: StoryObj<typeof Arrow> = {
  args: { from: { x: 3, y: 0.5 }, to: { x: 5, y: 0.5 }, head: 'both', text: '$\\Gamma$' },
};
