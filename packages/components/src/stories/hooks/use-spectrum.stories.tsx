import { type DataInput, useSpectrum, type UseSpectrumOptions } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Line, Plot } from '../../index';
import { Readout } from '../Readout';
import { experiment } from '../sample-stores';
import { failing, showing } from '../states';
import { WITH_STORE } from '../with-store';

function Demo({ values, ...options }: UseSpectrumOptions & { values: DataInput }): ReactElement {
  const { data, status, error } = useSpectrum(values, options);
  return (
    <>
      <Readout
        values={{ status, frequencies: data?.frequency.length, unit: data?.unit }}
        error={error}
      />
      <Plot
        height={240}
        xAxis={{ label: 'Frequency', unit: data?.frequencyUnit }}
        yAxis={{ scale: 'log' }}
      >
        <Line x={data?.frequency} y={data?.values} />
      </Plot>
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useSpectrum',
  component: Demo,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { values: 'signal', sampleRate: 200, segmentLength: 256 },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const Density: Story = showing('frequencies: 129');

/** The error's code is `not-enough-data`. */
export const Empty: Story = failing('the data has 0 values', { values: [] });

export const Loading: Story = showing('status: pending', { values: undefined });

export const Failed: Story = failing(/sampleRate/, { sampleRate: -1 });
