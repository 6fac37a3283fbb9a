import { definePlugin } from '@graticule/core';
import { type DataInput, usePlugin, type UsePluginOptions } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Line, Plot } from '../../index';
import { Readout } from '../Readout';
import { experiment } from '../sample-stores';
import { failing, showing } from '../states';
import { WITH_STORE } from '../with-store';

const clipPlugin = definePlugin({
  name: 'clip',
  inputs: { signal: { kind: 'vector' }, limit: { kind: 'scalar', min: 0 } },
  outputs: { clipped: { kind: 'vector', paired: true } },
  compute: ({ signal, limit }) => ({
    clipped: signal.map((value) => Math.max(-limit, Math.min(limit, value))),
  }),
});

interface DemoProps extends UsePluginOptions {
  inputs: { signal: DataInput; limit: number };
}

function Demo({ inputs, ...options }: DemoProps): ReactElement {
  const { data, status, error } = usePlugin(clipPlugin, inputs, options);
  return (
    <>
      <Readout values={{ status, length: data?.clipped.length }} error={error} />
      <Plot height={240} legend>
        <Line y={inputs.signal} label="Signal" strokeWidth={1} />
        <Line y={data?.clipped} label="Clipped" />
      </Plot>
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/usePlugin',
  component: Demo,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { inputs: { signal: 'signal', limit: 2 }, enabled: true },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const Clipping: Story = showing('length: 2001');

export const Empty: Story = showing('length: 0', { inputs: { signal: [], limit: 2 } });

export const Loading: Story = showing('status: pending', {
  inputs: { signal: undefined, limit: 2 },
});

export const Failed: Story = failing(/limit/, { inputs: { signal: 'signal', limit: -1 } });
