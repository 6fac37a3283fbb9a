import type { Meta, StoryObj } from '@storybook/react-vite';
import { FunctionCurve, Plot } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const meta: Meta<typeof FunctionCurve> = {
  title: 'Layers/FunctionCurve',
  component: FunctionCurve,
  args: { f: 'a * sinc(x)', variables: { a: 2 }, xRange: [-12, 12] },
  argTypes: { f: { control: 'text' } },
  render: (props) => (
    <Plot height={260}>
      <FunctionCurve {...props} />
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof FunctionCurve>;

export const Formula: Story = {};

export const Poles: Story = { args: { f: Math.tan, xRange: [-5, 5] } };

export const Jumps: Story = { args: { f: 'floor(x) + sqrt(9 - x^2)', xRange: [-4, 4] } };

export const Empty: Story = emptyLayer({ f: 'sqrt(x)', xRange: [-2, -1] });

export const Loading: Story = loadingLayer({ f: undefined });

export const Failed: Story = failing('Did you mean "sin"?', { f: 'sni(x)' });
