import { createStore } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Line, Plot } from '../../index';
import { expectDrawn } from '../plot-checks';
import { experiment } from '../sample-stores';
import { emptyLayer, failing } from '../states';

const unfilled = createStore();
unfilled.addColumn('time');
unfilled.addColumn('signal');

const STORES = { experiment: experiment(), unfilled, 'without the columns': createStore() };

function Demo({ store }: { store: keyof typeof STORES }): ReactElement {
  return (
    <StoreProvider store={STORES[store]}>
      <Plot height={240}>
        <Line x="time" y="signal" />
      </Plot>
    </StoreProvider>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/StoreProvider',
  component: Demo,
  args: { store: 'experiment' },
  argTypes: { store: { control: 'select', options: Object.keys(STORES) } },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const ColumnsByName: Story = { play: expectDrawn };

export const Empty: Story = emptyLayer({ store: 'unfilled' });

export const Failed: Story = failing(/"time"/, { store: 'without the columns' });
