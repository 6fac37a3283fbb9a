import type { Meta, StoryObj } from '@storybook/react-vite';
import { Annotation, FunctionCurve, Plot } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { failing } from '../../stories/states';

const meta: Meta<typeof Annotation> = {
  title: 'Layers/Annotation',
  component: Annotation,
  render: (props) => (
    <Plot height={240}>
      <FunctionCurve f="1 / (1 + (x - 4)^2)" xRange={[0, 10]} />
      <Annotation {...props} />
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Annotation>;

export const TwoLines: Story = {
  args: { x: 7.5, y: 0.7, text: '$\\Gamma = 2$ MeV\n$\\sigma_x^2 \\approx \\sqrt{N}$' },
};

export const Slanted: Story = {
  args: { x: 2.6, y: 0.5, text: 'Rising edge', angle: 60 },
};

export const Failed: Story = failing(/size/, { x: 4, y: 0.5, text: 'Peak', size: -1 });
