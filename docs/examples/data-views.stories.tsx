import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import LogExample from './data-views/LogExample';
import ReportExample from './data-views/ReportExample';
import TableExample from './data-views/TableExample';
import WizardExample from './data-views/WizardExample';

const meta: Meta = { title: 'Examples/Data views' };
export default meta;

function showing(text: string | RegExp, render: StoryObj['render']): StoryObj {
  return {
    render,
    async play({ canvas }) {
      await expect((await canvas.findAllByText(text))[0]).toBeVisible();
    },
  };
}

export const Wizard: StoryObj = {
  render: () => <WizardExample />,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('option', { name: /^response/ }));
    await userEvent.click(canvas.getByRole('button', { name: /^Dialect/ }));
    await userEvent.click(canvas.getByText('Spectra'));
    await userEvent.click(canvas.getByRole('button', { name: 'Add' }));
    await expect(await canvas.findByText(/\(Hz\)$/)).toBeVisible();
  },
};

export const Table = showing('2024-01-01 00:00:01', () => <TableExample />);
export const Report = showing('Correlations', () => <ReportExample />);
export const Log = showing('Over 8 bar', () => <LogExample />);
export const LogDark: StoryObj = { ...Log, globals: { theme: 'dark' } };
