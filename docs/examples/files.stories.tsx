import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import DirfileExample from './DirfileExample';
import FormatExample from './FormatExample';
import StreamExample from './StreamExample';
import TextExample from './TextExample';

const meta: Meta = { title: 'Examples/Files' };
export default meta;

const PATIENTLY = { timeout: 10_000 };

export const BoundToADirfile: StoryObj = {
  render: () => <DirfileExample />,
  async play({ canvas, userEvent }) {
    const range = await canvas.findByRole('combobox', {}, PATIENTLY);
    await userEvent.selectOptions(range, 'The last 50');
    await expect(await canvas.findByText('981 samples', {}, PATIENTLY)).toBeVisible();
    await userEvent.selectOptions(range, 'Means of 25');
    await expect(await canvas.findByText('200 samples', {}, PATIENTLY)).toBeVisible();
  },
};

export const LiveStream: StoryObj = {
  render: () => <StreamExample />,
  async play({ canvas }) {
    await canvas.findByText(/^\d\d+ simulated rows/, {}, PATIENTLY);
    await expect(await canvas.findByText('pressure (hPa)', {}, PATIENTLY)).toBeVisible();
  },
};

export const TextAsItIsTyped: StoryObj = {
  render: () => <TextExample />,
  async play({ canvas }) {
    await expect(
      await canvas.findByText(/^line 5, column field: "overload"/, {}, PATIENTLY),
    ).toBeVisible();
    await expect(await canvas.findByText('field (mT)', {}, PATIENTLY)).toBeVisible();
  },
};

export const OwnFormat: StoryObj = {
  render: () => <FormatExample />,
  async play({ canvas }) {
    await expect(await canvas.findByText('500', {}, PATIENTLY)).toBeVisible();
  },
};
