import { type DataInput, useColumn } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { expect } from 'storybook/test';
import { Line, Plot } from '../../index';
import { Readout } from '../Readout';
import { experiment } from '../sample-stores';
import { failing, showing } from '../states';
import { storeOf, WITH_STORE } from '../with-store';

function Demo({ input }: { input: DataInput }): ReactElement {
  const { values, length, unit, version, error } = useColumn(input);
  return (
    <>
      <Readout values={{ length, unit, version }} error={error} />
      <Plot height={200}>
        <Line y={values} />
      </Plot>
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useColumn',
  component: Demo,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { input: 'signal' },
  argTypes: {
    input: { control: 'select', options: ['signal', 'time', 'scaled', 'peak.residuals'] },
  },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const ByName: Story = showing('unit: mV');

export const Growing: Story = {
  async play(context) {
    await context.canvas.findByText('length: 2001');
    storeOf(context).column('signal').append([1, 2, 3]);
    await expect(await context.canvas.findByText('length: 2004')).toBeVisible();
  },
};

export const Empty: Story = showing('length: 0', { input: [] });

export const Loading: Story = showing('length: 0', { input: undefined });

export const Failed: Story = failing('Did you mean "signal"?', { input: 'signl' });
