import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import BasisExample from './BasisExample';
import DistributionExample from './DistributionExample';
import DataManagerExample from './DataManagerExample';
import FileExample from './FileExample';
import FilterExample from './FilterExample';
import FitExample from './FitExample';
import FormulaExample from './FormulaExample';
import GainExample from './GainExample';
import LayerExample from './LayerExample';
import LiveExample from './LiveExample';
import LockInExample from './LockInExample';
import MatrixExample from './MatrixExample';
import MillionExample from './MillionExample';
import ModelExample from './ModelExample';
import PeakExample from './PeakExample';
import MonitorExample from './MonitorExample';
import PluginExample from './PluginExample';
import SpectrumExample from './SpectrumExample';

const meta: Meta = { title: 'Examples/Hooks and plugins' };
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
export const SumOfModels = example(() => <PeakExample />, /center_1 = 117[23]\.\d+ ± /);
export const DefineLinearModel = example(() => <BasisExample />, /^χ²\/ν = [01]\.\d\d$/);
export const DefineModel = example(() => <ModelExample />, /^λ = 0\.[56]\d+ ± 0\.0\d+$/);
export const DefinePassFilter = example(() => <GainExample />, 'High-passed');
export const PassFilter = example(() => <FilterExample />, 'Below 20 Hz');
export const LockIn = example(() => <LockInExample />, 'Locked in');
export const UseSpectrum = example(() => <SpectrumExample />, '500');
export const UseColumn = example(
  () => <LiveExample />,
  /^(2[1-9]\d|[3-9]\d\d|\d{4,}) simulated samples/,
);
export const UseSource = example(() => <FileExample />, 'T (°C)');
export const UsePlugin = example(() => <PluginExample />, 'Clipped');
export const Monitor = example(() => <MonitorExample />, /^\d+ events$/);
export const UseLayer = example(() => <LayerExample />, '30');
export const AMillionSamples = example(() => <MillionExample />, 'Signal (V)');
export const UseScalar = example(() => <DistributionExample />, '0.20');

export const UseMatrix: StoryObj = {
  render: () => <MatrixExample />,
  async play({ canvas, userEvent }) {
    await canvas.findByText('Middle row');
    await userEvent.click(canvas.getByRole('button', { name: 'Heat a pixel' }));
    await expect(
      await canvas.findByText('2.0', { selector: '.graticule-y-axis text' }),
    ).toBeVisible();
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
export const Manager = example(() => <DataManagerExample />, /in memory$/);
