import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import PenguinsExample from './distributions/Penguins';
import TwoPopulationsExample from './distributions/TwoPopulations';
import VolcanoExample from './distributions/Volcano';
import LiveSpectrogramExample from './images/LiveSpectrogram';
import Quadrupole from './images/Quadrupole';

const meta: Meta = {
  title: 'Examples/Distributions and images',
  async play({ canvas }) {
    for (const figure of await canvas.findAllByRole('figure'))
      await waitFor(() => expect(figure).toHaveAccessibleDescription(/[xy] axis: /));
    await expect(canvas.queryByRole('alert')).toBeNull();
  },
};
export default meta;

export const TwoPopulations: StoryObj = { render: () => <TwoPopulationsExample /> };
export const Penguins: StoryObj = { render: () => <PenguinsExample /> };
export const Volcano: StoryObj = { render: () => <VolcanoExample /> };
export const LiveSpectrogram: StoryObj = { render: () => <LiveSpectrogramExample /> };
export const QuadrupoleInOneColor: StoryObj = { render: () => <Quadrupole /> };
export const QuadrupoleByIndex: StoryObj = { render: () => <Quadrupole coloring="By index" /> };
export const QuadrupoleByValue: StoryObj = { render: () => <Quadrupole coloring="By value" /> };

export const MovingCharges: StoryObj = {
  render: () => <Quadrupole moving />,
  async play({ canvas, userEvent }) {
    const figure = canvas.getByRole('figure');
    const patience = { timeout: 10_000 };
    await waitFor(() => expect(figure).toHaveAccessibleDescription(/−1\.35 to 1\.35/), patience);
    figure.focus();
    await userEvent.keyboard('+');
    await waitFor(() => expect(figure).toHaveAccessibleDescription(/−0\.9 to 0\.9/), patience);
    await userEvent.click(canvas.getByRole('checkbox'));
  },
};
