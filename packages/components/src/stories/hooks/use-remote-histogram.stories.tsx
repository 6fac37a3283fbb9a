import { type RemoteTable } from '@graticule/core';
import { useRemoteHistogram, type UseRemoteHistogramOptions } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Histogram } from '../../index';
import { Readout } from '../Readout';
import { TABLE_CONTROL, tableNamed } from '../remote-tables';
import { failing, showing } from '../states';

interface DemoProps extends UseRemoteHistogramOptions {
  table: RemoteTable;
  column: string;
}

function Demo({ table, column, ...options }: DemoProps): ReactElement {
  const { data, status, error } = useRemoteHistogram(table, column, options);
  const total = data?.values.reduce((sum, value) => sum + value, 0);
  return (
    <>
      <Readout values={{ status, total }} error={error} />
      <Histogram height={220} data={data} />
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useRemoteHistogram',
  component: Demo,
  args: { ...tableNamed('answering'), column: 'gyro', bins: 40 },
  argTypes: TABLE_CONTROL,
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const Counts: Story = showing('total: 100000');

export const Empty: Story = showing('total: 0', tableNamed('empty'));

export const Loading: Story = showing('status: pending', tableNamed('silent'));

export const Failed: Story = failing('the server is down', tableNamed('down'));
