import { type RemoteTable } from '@graticule/core';
import { useRemoteBoxStats, type UseRemoteBoxStatsOptions } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Boxplot } from '../../index';
import { Readout } from '../Readout';
import { TABLE_CONTROL, tableNamed } from '../remote-tables';
import { failing, showing } from '../states';

interface DemoProps extends UseRemoteBoxStatsOptions {
  table: RemoteTable;
  column: string;
}

function Demo({ table, column, ...options }: DemoProps): ReactElement {
  const { data, status, error } = useRemoteBoxStats(table, column, options);
  return (
    <>
      <Readout values={{ status, count: data?.count }} error={error} />
      <Boxplot height={140} data={data} orientation="horizontal" />
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useRemoteBoxStats',
  component: Demo,
  args: { ...tableNamed('answering'), column: 'gyro' },
  argTypes: TABLE_CONTROL,
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const Box: Story = showing('count: 100000');

export const Empty: Story = showing('count: 0', tableNamed('empty'));

export const Loading: Story = showing('status: pending', tableNamed('silent'));

export const Failed: Story = failing('the server is down', tableNamed('down'));
