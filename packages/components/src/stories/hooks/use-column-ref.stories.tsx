import { type DataInput, useColumnRef } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Line, Plot } from '../../index';
import { expectDescribed } from '../plot-checks';
import { Readout } from '../Readout';
import { experiment } from '../sample-stores';
import { failing, showing } from '../states';
import { storeOf, WITH_STORE } from '../with-store';

function Demo({ input }: { input: DataInput }): ReactElement {
  const { column, error } = useColumnRef(input);
  return (
    <>
      <Readout
        values={{ 'length when rendered': column?.length, unit: column?.unit }}
        error={error}
      />
      <Plot height={200}>
        <Line y={column} />
      </Plot>
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useColumnRef',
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

/** The line follows the column, though the component does not render again. */
export const Growing: Story = {
  async play(context) {
    storeOf(context).column('signal').append([1, 2, 3]);
    await expectDescribed(context.canvas.getByRole('figure'), /2004 points/);
    await context.canvas.findByText('length when rendered: 2001');
  },
};

export const Empty: Story = showing('length when rendered: 0', { input: [] });

export const Loading: Story = showing('length when rendered: undefined', { input: undefined });

export const Failed: Story = failing('Did you mean "signal"?', { input: 'signl' });
