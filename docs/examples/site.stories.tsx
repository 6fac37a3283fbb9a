import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import AppendingExample from './site/Appending';
import DescribedExample from './site/Described';
import ExportingExample from './site/Exporting';
import FirstPlotExample from './site/FirstPlot';
import GaussianPeakExample from './site/GaussianPeak';
import TenMillionExample from './site/TenMillion';
import ThemedExample from './site/Themed';

const meta: Meta = { title: 'Examples/Guides' };
export default meta;

const patience = { timeout: 20_000 };

export const TenMillion: StoryObj = {
  render: () => <TenMillionExample />,
  async play({ canvas, userEvent }) {
    const plot = canvas.getByRole('figure');
    await waitFor(() => expect(plot).toHaveAccessibleDescription(/10,?000,?000 /), patience);
    await userEvent.click(canvas.getByRole('button', { name: 'Pause' }));
    await expect(canvas.getByRole('button', { name: 'Resume' })).toBeVisible();
  },
};

export const FirstPlot: StoryObj = {
  render: () => <FirstPlotExample />,
  async play({ canvas }) {
    await expect(await canvas.findByText('90', {}, patience)).toBeVisible();
  },
};

export const GaussianPeak: StoryObj = {
  render: () => <GaussianPeakExample />,
  async play({ canvas }) {
    const plot = canvas.getByRole('figure');
    await waitFor(() => expect(plot).toHaveAccessibleDescription(/17 points/), patience);
    await waitFor(() => expect(plot).not.toHaveAccessibleDescription(/waiting/), patience);
  },
};

export const Appending: StoryObj = {
  render: () => <AppendingExample />,
  async play({ canvas }) {
    const plot = canvas.getByRole('figure');
    await waitFor(() => expect(plot).toHaveAccessibleDescription(/\b\d{2,} points/), patience);
  },
};

export const Themed: StoryObj = {
  render: () => <ThemedExample />,
  async play({ canvas }) {
    await expect(canvas.getByRole('figure')).toHaveStyle({ backgroundColor: 'rgb(11, 26, 20)' });
  },
};

export const Exporting: StoryObj = {
  render: () => <ExportingExample />,
  async play({ canvas, userEvent }) {
    await canvas.findByText('10', {}, patience);
    await userEvent.click(canvas.getByRole('button', { name: 'Show the data in view' }));
    const text = await canvas.findByRole<HTMLTextAreaElement>('textbox');
    await expect(text.value).toMatch(/^0,1\r?$/m);
    await userEvent.click(canvas.getByRole('button', { name: 'Show the SVG' }));
    await waitFor(() => expect(text.value).toContain('<svg'), patience);
  },
};

export const Described: StoryObj = {
  render: () => <DescribedExample />,
  async play({ canvas }) {
    const plot = canvas.getByRole('figure', { name: 'Growth of two cultures' });
    await expect(plot).toHaveAccessibleDescription(/tenfold in six hours/);
  },
};
