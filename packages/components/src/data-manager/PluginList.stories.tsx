import { createStore, type Plugin, spectrumPlugin } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { PluginList } from '../index';
import { showing } from '../stories/states';
import { WITH_STORE } from '../stories/with-store';

const FILTERS = {
  models: ({ kit }: Plugin) => kit?.makes === 'model',
  filters: ({ kit }: Plugin) => kit?.makes === 'filter',
};

const meta: Meta<typeof PluginList> = {
  title: 'Data/PluginList',
  component: PluginList,
  ...WITH_STORE,
  parameters: { makeStore: createStore },
  args: { onSelect: fn() },
  argTypes: { filter: { control: 'select', options: Object.keys(FILTERS), mapping: FILTERS } },
};
export default meta;

type Story = StoryObj<typeof PluginList>;

export const All: Story = showing('Spectrum');

export const Searching: Story = {
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox'), 'spectrum');
    await userEvent.click(await canvas.findByText('Spectrum'));
    await expect(args.onSelect).toHaveBeenCalledWith(spectrumPlugin);
  },
};

export const Empty: Story = showing('Nothing matches.', { filter: () => false });
