import { type ClickHouseOptions } from '@graticule/core';
import { useClickHouse } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { never } from '../never';
import { Readout } from '../Readout';
import { failing, showing } from '../states';

const COLUMNS = [
  ['t', 'DateTime64(3)'],
  ['gyro', 'Float64'],
  ['temperature', 'Float32'],
];

/** Stands in for a server with one table, as far as opening it goes. No request leaves the page. */
function answer(url: string): Promise<Response> {
  const query = new URL(url).searchParams.get('query') ?? '';
  if (!query.startsWith('DESCRIBE')) return Promise.resolve(Response.json({ data: [] }));
  const isKnown = /\Wsamples\W/.test(query);
  const missing = new Response('Code: 60. DB::Exception: Unknown table.', { status: 404 });
  return Promise.resolve(isKnown ? Response.json({ data: COLUMNS }) : missing);
}

function Demo(options: ClickHouseOptions): ReactElement {
  const { data, status, error } = useClickHouse(options);
  const columns = data?.columns.map(({ name }) => name).join(', ');
  return <Readout values={{ status, x: data?.x.name, columns }} error={error} />;
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useClickHouse',
  component: Demo,
  args: { url: '/clickhouse', table: 'samples', x: 't', fetch: answer },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const Opened: Story = showing(/^columns: .*gyro, temperature$/);

export const Loading: Story = showing('status: pending', { fetch: never });

export const Failed: Story = failing('Unknown table', { table: 'lost' });
