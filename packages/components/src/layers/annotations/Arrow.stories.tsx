import type { Meta, StoryObj } from '@storybook/react-vite';
import { Arrow, FunctionCurve, Plot } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { failing } from '../../stories/states';

const meta: Meta<typeof Arrow> = {
  title: 'Layers/Arrow',
  component: Arrow,
  render: (props) => (
    <Plot height={240}>
      <FunctionCurve f="1 / (1 + (x - 4)^2)" xRange={[0, 10]} />
      <Arrow {...props} />
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Arrow>;

export const Pointing: Story = {
  args: { from: { x: 6.5, y: 0.8 }, to: { x: 4.3, y: 0.97 }, text: 'Resonance' },
};

export const Measuring: Story = {
  args: { from: { x: 3, y: 0.5 }, to: { x: 5, y: 0.5 }, head: 'both', text: '$\\Gamma$' },
};

export const Failed: Story = failing(/strokeWidth/, {
  from: { x: 3, y: 0.5 },
  to: { x: 5, y: 0.5 },
  strokeWidth: -1,
});
