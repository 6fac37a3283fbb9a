import { createStore } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen, waitFor, within } from 'storybook/test';
import { DataManager } from '../../index';
import {
  experiment,
  failedExperiment,
  stalledExperiment,
  thousandChannels,
} from '../../stories/sample-stores';
import { showing } from '../../stories/states';
import { storeOf, WITH_STORE } from '../../stories/with-store';

const meta: Meta<typeof DataManager> = {
  title: 'Data/DataManager',
  component: DataManager,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { style: { height: 560 }, onImport: fn() },
};
export default meta;

type Story = StoryObj<typeof DataManager>;

export const Wide: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByTitle('signal'));
    await expect(await canvas.findByRole('region')).toHaveTextContent(/Used by.*scaled/);
  },
};

export const SidePanel: Story = showing(/in memory$/, { style: { width: 340, height: 560 } });

export const ManyItems: Story = {
  parameters: { makeStore: thousandChannels },
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('searchbox'), '987');
    await expect(await canvas.findByTitle('channel 987')).toBeVisible();
  },
};

export const RenameAndUndo: Story = {
  async play(context) {
    const { canvas, userEvent } = context;
    await userEvent.click(await canvas.findByTitle('gain'));
    await userEvent.keyboard('{F2}');
    const name = within(await screen.findByRole('dialog')).getByRole('textbox', { name: 'Name' });
    await userEvent.clear(name);
    await userEvent.type(name, 'k{Enter}');
    await waitFor(() => expect(storeOf(context).has('k')).toBe(true));
    await userEvent.click(await canvas.findByRole('button', { name: 'Undo' }));
    await expect(await canvas.findByTitle('gain')).toBeVisible();
  },
};

export const ContextMenu: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.pointer({ keys: '[MouseRight]', target: await canvas.findByTitle('signal') });
    await waitFor(() => expect(screen.getByRole('menuitem', { name: /^Rename/ })).toBeVisible());
  },
};

/** A dialog lies outside the manager, and still takes its theme. */
export const DialogInTheDark: Story = {
  globals: { theme: 'dark' },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'New' }));
    await userEvent.click(await screen.findByRole('menuitem', { name: /^Monitor/ }));
    const dialog = await screen.findByRole('dialog', { name: /monitor/i });
    await expect(getComputedStyle(dialog).colorScheme).toBe('dark');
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
  async play({ canvas, userEvent }) {
    await expect(await canvas.findByText('failed')).toBeVisible();
    await expect(await canvas.findByText('stale')).toBeVisible();
    await userEvent.click(canvas.getByTitle('smooth'));
    await expect(await canvas.findByRole('region')).toHaveTextContent(/cutoff/);
  },
};
