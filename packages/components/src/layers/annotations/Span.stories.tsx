import type { Meta, StoryObj } from '@storybook/react-vite';
import { Span, FunctionCurve, Plot } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { failing } from '../../stories/states';

const meta: Meta<typeof Span> = {
  title: 'Layers/Span',
  component: Span,
  render: (props) => (
    <Plot height={240}>
      <FunctionCurve f="1 / (1 + (x - 4)^2)" xRange={[0, 10]} />
      <Span {...props} />
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Span>;

export const OfX: Story = { args: { x: [3, 5], text: 'FWHM' } };

export const OfY: Story = {
  args: { y: [-Infinity, 0.1], hatch: 'diagonal', opacity: 0.4, stroke: 'none' },
};

export const Failed: Story = failing(/strokeWidth/, { x: [3, 5], strokeWidth: -1 });
