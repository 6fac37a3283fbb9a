import type { Meta, StoryObj } from '@storybook/react-vite';
import { ReferenceLine, FunctionCurve, Plot } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { failing } from '../../stories/states';

const meta: Meta<typeof ReferenceLine> = {
  title: 'Layers/ReferenceLine',
  component: ReferenceLine,
  render: (props) => (
    <Plot height={240}>
      <FunctionCurve f="1 / (1 + (x - 4)^2)" xRange={[0, 10]} />
      <ReferenceLine {...props} />
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof ReferenceLine>;

export const Level: Story = { args: { y: 0.5, text: 'Half maximum' } };

export const Upright: Story = {
  args: { x: 4, text: '$x_0$', dash: 'dotted' },
};

export const Failed: Story = failing(/needs a store/, { y: 'signal.mean' });
