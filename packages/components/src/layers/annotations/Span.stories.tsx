import type { Meta, StoryObj } from '@storybook/react-vite';
import { Span, FunctionCurve, Plot } from '../../index';

const meta: Meta<typeof Span> = {
  title: 'Layers/Span',
  component: Span,
  render: (props) => (
    <Plot height={240}>
      <FunctionCurve f="1 / (1 + (x - 4)^2)" xRange={[0, 10]} />
      <Span {...props} />
    </Plot>
  ),
};
export default meta;

export const OfX: StoryObj<typeof Span> = { args: { x: [3, 5], text: 'FWHM' } };

export const OfY: StoryObj<typeof Span> = {
  args: { y: [-Infinity, 0.1], hatch: 'diagonal', opacity: 0.4, stroke: 'none' },
};
