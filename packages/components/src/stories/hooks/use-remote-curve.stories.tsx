import { type RemoteTable } from '@graticule/core';
import { type RemoteFollowOptions, useRemoteCurve } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useEffect, useReducer } from 'react';
import { Line, Plot } from '../../index';
import { Readout } from '../Readout';
import { TABLE_CONTROL, tableNamed } from '../remote-tables';
import { failing, showing } from '../states';

interface DemoProps extends RemoteFollowOptions {
  table: RemoteTable;
  column: string;
}

/** The first 100 seconds, over 600 pixels. */
const SCALE = { range: [0, 100], toPixel: (x: number) => 6 * x } as const;

function Demo({ table, column, ...options }: DemoProps): ReactElement {
  const curve = useRemoteCurve(table, column, options);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    function show(): void {
      curve?.show(SCALE);
      refresh();
    }
    const stop = curve?.subscribe(show);
    show();
    return stop;
  }, [curve]);

  const extent = curve?.extent?.map((end) => end.toFixed(0)).join(' to ') ?? 'none';
  const state = curve?.isLoading ? 'loading' : `loaded, with the extent ${extent}`;
  return (
    <>
      <Readout values={{ state, points: curve?.y.length }} error={curve?.error} />
      <Plot height={220}>
        <Line x={curve?.x} y={curve?.y} strokeWidth={1} />
      </Plot>
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useRemoteCurve',
  component: Demo,
  args: { ...tableNamed('answering'), column: 'gyro' },
  argTypes: TABLE_CONTROL,
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const Outline: Story = showing(/loaded, with the extent 0 to 100$/);

export const Empty: Story = showing('state: loaded, with the extent none', tableNamed('empty'));

export const Loading: Story = showing('state: loading', tableNamed('silent'));

export const Failed: Story = failing('the server is down', tableNamed('down'));
