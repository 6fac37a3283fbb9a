import type { Meta, StoryObj } from '@storybook/react-vite';
import { ReferenceLine, FunctionCurve, Plot } from '../../index';

const meta: Meta<typeof ReferenceLine> = {
  title: 'Layers/ReferenceLine',
  component: ReferenceLine,
  render: (props) => (
    <Plot height={240}>
      <FunctionCurve f="1 / (1 + (x - 4)^2)" xRange={[0, 10]} />
      <ReferenceLine {...props} />
    </Plot>
  ),
};
export default meta;

export const Level: StoryObj<typeof ReferenceLine> = { args: { y: 0.5, text: 'Half maximum' } };

export const Upright: StoryObj<typeof ReferenceLine> = {
  args: { x: 4, text: '$x_0$', dash: 'dotted' },
};
