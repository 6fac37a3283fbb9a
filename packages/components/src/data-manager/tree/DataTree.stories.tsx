import { createStore } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen, waitFor } from 'storybook/test';
import { DataTree } from '../../index';
import { experiment, failedExperiment, stalledExperiment } from '../../stories/sample-stores';
import { showing } from '../../stories/states';
import { WITH_STORE } from '../../stories/with-store';

const STORES = { 'with a failure': failedExperiment(), empty: createStore() };

const plotItem = fn();
const named = (name: string): unknown => expect.objectContaining({ name });

const meta: Meta<typeof DataTree> = {
  title: 'Data/DataTree',
  component: DataTree,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { onSelect: fn() },
  argTypes: { store: { control: 'select', options: Object.keys(STORES), mapping: STORES } },
  render: (props) => (
    <div style={{ width: 340, height: 480 }}>
      <DataTree {...props} />
    </div>
  ),
};
export default meta;

type Story = StoryObj<typeof DataTree>;

export const Selecting: Story = {
  async play({ args, canvas, userEvent }) {
    await userEvent.click(await canvas.findByTitle('time'));
    await expect(args.onSelect).toHaveBeenLastCalledWith([named('time')]);
    await userEvent.keyboard('{ArrowDown}');
    await expect(args.onSelect).toHaveBeenLastCalledWith([named('signal')]);
  },
};

export const OwnAction: Story = {
  args: { actions: [{ label: 'Plot', onAction: plotItem }] },
  async play({ canvas, userEvent }) {
    await userEvent.pointer({ keys: '[MouseRight]', target: await canvas.findByTitle('signal') });
    await userEvent.click(await screen.findByRole('menuitem', { name: 'Plot' }));
    await expect(plotItem).toHaveBeenCalledWith(named('signal'));
    await waitFor(() => expect(screen.queryByRole('menu')).toBeNull());
  },
};

export const Empty: Story = {
  ...showing(/^There is no data yet/),
  parameters: { makeStore: createStore },
};

export const Loading: Story = {
  ...showing('computing'),
  parameters: { makeStore: stalledExperiment },
};

export const Failed: Story = {
  parameters: { makeStore: failedExperiment },
  async play({ canvas }) {
    await expect(await canvas.findByText('failed')).toBeVisible();
    await expect(await canvas.findByText('stale')).toBeVisible();
  },
};
