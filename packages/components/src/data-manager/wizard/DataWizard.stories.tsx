import { type ByteSource, createStore } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { DataWizard } from '../../index';
import { never } from '../../stories/never';
import { failing, showing } from '../../stories/states';
import { storeOf, WITH_STORE } from '../../stories/with-store';

const stalled: ByteSource = { name: 'slow.csv', canChange: false, read: never };

const FILES = {
  'cooling.csv': new File(['time,temperature\n0,90\n1,71\n2,58\n3,49\n'], 'cooling.csv'),
  'flawed.csv': new File(['a,b\n1,2\n3,4\n5,overload\n7,8\n9,10\n'], 'flawed.csv'),
  'slow.csv': stalled,
  'empty.csv': new File([], 'empty.csv'),
};

const meta: Meta<typeof DataWizard> = {
  title: 'Data/DataWizard',
  component: DataWizard,
  ...WITH_STORE,
  parameters: { makeStore: createStore },
  args: { onDone: fn(), onCancel: fn() },
  argTypes: { input: { control: 'select', options: Object.keys(FILES), mapping: FILES } },
};
export default meta;

type Story = StoryObj<typeof DataWizard>;

export const Opened: Story = showing('temperature', { input: 'cooling.csv' });

export const Adding: Story = {
  args: { input: 'cooling.csv' },
  async play(context) {
    const { args, canvas, userEvent } = context;
    await canvas.findByRole('option', { name: 'temperature', selected: true });
    await userEvent.click(canvas.getByRole('button', { name: 'Add' }));
    await waitFor(() => expect(args.onDone).toHaveBeenCalledOnce());
    await storeOf(context).settled();
    await expect([...storeOf(context).column('temperature')]).toEqual([90, 71, 58, 49]);
  },
};

export const WithWarnings: Story = {
  ...showing('Warnings', { input: 'flawed.csv' }),
  globals: { theme: 'dark' },
};

export const Empty: Story = showing('Choose a file…');

export const Loading: Story = showing('Reading…', { input: 'slow.csv' });

export const Failed: Story = failing(/empty\.csv/, { input: 'empty.csv' });
