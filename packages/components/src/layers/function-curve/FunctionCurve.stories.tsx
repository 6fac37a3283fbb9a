import type { Meta, StoryObj } from '@storybook/react-vite';
import { FunctionCurve, Plot } from '../../index';

const meta: Meta<typeof FunctionCurve> = {
  title: 'Layers/FunctionCurve',
  component: FunctionCurve,
  render: (props) => (
    <Plot height={280} legend>
      <FunctionCurve {...props} />
    </Plot>
  ),
};
export default meta;

export const Sinc: StoryObj<typeof FunctionCurve> = {
  args: { f: (x) => Math.sin(x) / x, domain: [-20, 20], label: 'sin(x) / x' },
};
