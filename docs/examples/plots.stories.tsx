import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import ColoredPointsExample from './plots/ColoredPoints';
import FitWithResidualsExample from './plots/FitWithResiduals';
import MixedStylesExample from './plots/MixedStyles';
import NotesExample from './plots/Notes';
import SelectingExample from './plots/Selecting';
import SineAndCosineExample from './plots/SineAndCosine';
import StackedBarsExample from './plots/StackedBars';
import TimeAndTemperatureExample from './plots/TimeAndTemperature';

const meta: Meta = {
  title: 'Examples/Plots',
  async play({ canvas }) {
    for (const figure of await canvas.findAllByRole('figure'))
      await waitFor(() => expect(figure).toHaveAccessibleDescription(/[xy] axis: /));
    await expect(canvas.queryByRole('alert')).toBeNull();
  },
};
export default meta;

export const ColoredPoints: StoryObj = { render: () => <ColoredPointsExample /> };
export const FitWithResiduals: StoryObj = { render: () => <FitWithResidualsExample /> };
export const MixedStyles: StoryObj = { render: () => <MixedStylesExample /> };
export const Notes: StoryObj = { render: () => <NotesExample /> };
export const Selecting: StoryObj = { render: () => <SelectingExample /> };
export const SineAndCosine: StoryObj = { render: () => <SineAndCosineExample /> };
export const StackedBars: StoryObj = { render: () => <StackedBarsExample /> };
export const TimeAndTemperature: StoryObj = { render: () => <TimeAndTemperatureExample /> };
