import type { Meta, StoryObj } from '@storybook/react-vite';
import { Plot, RemoteLine } from 'graticule/components';
import type { RemoteTable } from 'graticule/core';
import { expect } from 'storybook/test';
import ArchiveExample from './remote/ArchiveExample';
import { simulatedArchive } from './remote/simulated-archive';

const table = simulatedArchive();
const patience = { timeout: 10_000 };

const meta: Meta<typeof RemoteLine> = {
  title: 'Layers/RemoteLine',
  component: RemoteLine,
  parameters: { table },
  args: { y: 'gyro', strokeWidth: 1 },
  render: (props, { parameters }) => (
    <Plot height={260}>
      <RemoteLine {...props} table={parameters.table as RemoteTable} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof RemoteLine>;

export const Overview: Story = {
  async play({ canvas }) {
    await expect(await canvas.findByText('500', {}, patience)).toBeVisible();
  },
};

export const WithStatistics: Story = {
  render: () => <ArchiveExample />,
  async play({ canvas }) {
    await expect(await canvas.findByText('485000 values in view', {}, patience)).toBeVisible();
  },
};

export const Empty: Story = { parameters: { table: simulatedArchive(0, 0) } };

export const Loading: Story = {
  parameters: { table: { envelope: () => new Promise(() => undefined) } },
  async play({ canvas }) {
    await expect(await canvas.findByText(/^Waiting for the server/, {}, patience)).toBeVisible();
  },
};

export const Failed: Story = {
  parameters: { table: { envelope: () => Promise.reject(new Error('the server is down')) } },
  async play({ canvas }) {
    await expect(await canvas.findByRole('alert', {}, patience)).toHaveTextContent('is down');
  },
};
