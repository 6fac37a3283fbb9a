import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import DistributionExample from './DistributionExample';
import FileExample from './FileExample';
import FitExample from './FitExample';
import FormulaExample from './FormulaExample';
import LayerExample from './LayerExample';
import LiveExample from './LiveExample';
import MatrixExample from './MatrixExample';
import MillionExample from './MillionExample';
import PluginExample from './PluginExample';
import SpectrumExample from './SpectrumExample';

const meta: Meta = { title: 'Examples' };
export default meta;

/** A story whose play function waits for a text that only the finished example shows. */
function example(render: StoryObj['render'], text: string | RegExp): StoryObj {
  return {
    render,
    async play({ canvas }) {
      await expect(await canvas.findByText(text, {}, { timeout: 10_000 })).toBeVisible();
      await expect(canvas.queryByRole('alert')).toBeNull();
    },
  };
}

export const UseFit = example(() => <FitExample />, /^g = 9\.\d\d ± 0\.\d\d m\/s²$/);
export const UseSpectrum = example(() => <SpectrumExample />, '500');
export const UseColumn = example(
  () => <LiveExample />,
  /^(2[1-9]\d|[3-9]\d\d|\d{4,}) simulated samples/,
);
export const UseSource = example(() => <FileExample />, 'T (°C)');
export const UsePlugin = example(() => <PluginExample />, 'Clipped');
export const UseLayer = example(() => <LayerExample />, '30');
export const AMillionSamples = example(() => <MillionExample />, 'Signal (V)');
export const UseScalar = example(() => <DistributionExample />, '0.20');

export const UseMatrix: StoryObj = {
  render: () => <MatrixExample />,
  async play({ canvas, userEvent }) {
    await canvas.findByText('Middle row');
    await userEvent.click(canvas.getByRole('button', { name: 'Heat a pixel' }));
    await expect(await canvas.findByText('2.0')).toBeVisible();
  },
};

export const Formula: StoryObj = {
  render: () => <FormulaExample />,
  async play({ canvas, userEvent }) {
    await canvas.findByText('20');
    await userEvent.type(canvas.getByRole('textbox'), ' + sni(x)');
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Did you mean "sin"?');
    await userEvent.keyboard('{Backspace>9/}');
  },
};
