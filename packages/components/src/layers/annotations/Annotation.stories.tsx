import type { Meta, StoryObj } from '@storybook/react-vite';
import { Annotation, FunctionCurve, Plot } from '../../index';

const meta: Meta<typeof Annotation> = {
  title: 'Layers/Annotation',
  component: Annotation,
  render: (props) => (
    <Plot height={240}>
      <FunctionCurve f="1 / (1 + (x - 4)^2)" xRange={[0, 10]} />
      <Annotation {...props} />
    </Plot>
  ),
};
export default meta;

export const TwoLines: StoryObj<typeof Annotation> = {
  args: { x: 7.5, y: 0.7, text: '$\\Gamma = 2$ MeV\n$\\sigma_x^2 \\approx \\sqrt{N}$' },
};

export const Slanted: StoryObj<typeof Annotation> = {
  args: { x: 2.6, y: 0.5, text: 'Rising edge', angle: 60 },
};
