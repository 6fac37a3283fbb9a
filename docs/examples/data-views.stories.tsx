import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, DataWizard, EventLog, FitReport } from 'graticule/components';
import { type ByteSource, createStore, fit, tabulateGrid } from 'graticule/core';
import { expect, fn } from 'storybook/test';
import LogExample from './data-views/LogExample';
import ReportExample from './data-views/ReportExample';
import TableExample from './data-views/TableExample';
import WizardExample from './data-views/WizardExample';

const meta: Meta = { title: 'Data views' };
export default meta;

const PATIENTLY = { timeout: 10_000 };
const DARK = { theme: 'dark' };
const emptyStore = createStore();
const stalled: ByteSource = {
  name: 'slow.csv',
  canChange: false,
  read: () => new Promise(() => undefined),
};
const emptyFile = new File([], 'empty.csv');
const flawedFile = new File(['a,b\n1,2\n3,4\n5,overload\n7,8\n9,10\n'], 'flawed.csv');

function showing(text: string | RegExp, render: StoryObj['render']): StoryObj {
  return {
    render,
    async play({ canvas }) {
      await expect((await canvas.findAllByText(text, {}, PATIENTLY))[0]).toBeVisible();
    },
  };
}

export const Wizard: StoryObj = {
  render: () => <WizardExample />,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('option', { name: 'response' }, PATIENTLY));
    await userEvent.click(canvas.getByRole('button', { name: /^Dialect/ }));
    await userEvent.click(canvas.getByText('Spectra'));
    await userEvent.click(canvas.getByRole('button', { name: 'Add' }));
    await expect(await canvas.findByText(/\(Hz\)/, {}, PATIENTLY)).toBeVisible();
  },
};

export const WizardEmpty = showing('Choose a file…', () => (
  <DataWizard store={emptyStore} onDone={fn()} onCancel={fn()} />
));
export const WizardLoading = showing('Reading…', () => (
  <DataWizard store={emptyStore} input={stalled} onDone={fn()} />
));
export const WizardError = showing(/empty\.csv/, () => (
  <DataWizard store={emptyStore} input={emptyFile} onDone={fn()} />
));
export const WizardWithWarnings: StoryObj = {
  ...showing('Warnings', () => <DataWizard store={emptyStore} input={flawedFile} onDone={fn()} />),
  globals: DARK,
};

export const Table = showing('2024-01-01 00:00:01', () => <TableExample />);
export const TableOfAMatrix: StoryObj = {
  ...showing('(x = 0.5)', () => (
    <DataTable matrix={tabulateGrid({ width: 200, height: 100, dx: 0.5 }, (x, y) => x * y)} />
  )),
  globals: DARK,
};
export const TableEmpty = showing('No rows', () => <DataTable columns={{ waiting: undefined }} />);
export const TableError = showing(/"lost"/, () => (
  <DataTable store={emptyStore} columns={['lost']} />
));

export const Report = showing('Correlations', () => <ReportExample />);
export const ReportNotConverged: StoryObj = {
  ...showing(/did not converge/, () => (
    <FitReport
      fit={fit({
        x: [0, 1, 2, 3],
        y: [0, 2, 1, 5],
        model: 'exp(a*x) + sin(b*x)',
        maxIterations: 1,
      })}
    />
  )),
  globals: DARK,
};
export const ReportLoading = showing('No result yet.', () => <FitReport fit={undefined} />);
export const ReportError = showing(/"lost"/, () => <FitReport store={emptyStore} fit="lost" />);

export const Log = showing('Over 8 bar', () => <LogExample />);
export const LogDark: StoryObj = { ...Log, globals: DARK };
export const LogEmpty = showing('No events.', () => <EventLog store={emptyStore} />);
