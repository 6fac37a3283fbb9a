import { createStore, type Store } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { EventLog } from '../../index';
import { showing } from '../../stories/states';
import { WITH_STORE } from '../../stories/with-store';

function watchedPressure(): Store {
  const store = createStore();
  store.addColumn('p', [5, 9, 9, 5, 1, 5, 9, 5]);
  store.addMonitor('high', { condition: '[p] > 8', description: 'Over 8 bar', level: 'error' });
  store.addMonitor('low', { condition: '[p] < 2', description: 'Under 2 bar' });
  return store;
}

const meta: Meta<typeof EventLog> = {
  title: 'Data/EventLog',
  component: EventLog,
  ...WITH_STORE,
  parameters: { makeStore: watchedPressure },
  args: { onSelect: fn() },
};
export default meta;

type Story = StoryObj<typeof EventLog>;

export const Events: Story = showing('3 entries');

export const Filtering: Story = {
  async play({ args, canvas, userEvent }) {
    await canvas.findByText('3 entries');
    await userEvent.click(canvas.getByText('Errors'));
    await waitFor(() => expect(canvas.getAllByRole('option')).toHaveLength(1));
    await userEvent.click(canvas.getByRole('option'));
    await expect(args.onSelect).toHaveBeenCalledWith(expect.objectContaining({ monitor: 'low' }));
  },
};

export const Clearing: Story = {
  async play({ canvas, userEvent }) {
    await canvas.findByText('3 entries');
    await userEvent.click(canvas.getByRole('button', { name: 'Clear' }));
    await expect(await canvas.findByText('No events.')).toBeVisible();
  },
};

export const Empty: Story = { ...showing('No events.'), parameters: { makeStore: createStore } };
