import { createStore, fitPlugin, lowPass, spectrumPlugin } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { expect, fn, waitFor } from 'storybook/test';
import { PluginForm, type PluginFormProps } from '../../index';
import { experiment } from '../../stories/sample-stores';
import { storeOf, WITH_STORE } from '../../stories/with-store';

const PLUGINS = { fit: fitPlugin, spectrum: spectrumPlugin, lowPass };

interface DemoProps extends Omit<PluginFormProps, 'plugin'> {
  plugin: keyof typeof PLUGINS;
}

function Demo({ name, plugin, defaultInputs, defaultName, ...props }: DemoProps): ReactElement {
  if (name !== undefined) return <PluginForm {...props} name={name} />;
  return (
    <PluginForm
      {...props}
      // The form reads its default inputs only once.
      key={JSON.stringify(defaultInputs)}
      plugin={PLUGINS[plugin]}
      defaultInputs={defaultInputs}
      defaultName={defaultName}
    />
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Data/PluginForm',
  component: Demo,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { onDone: fn(), onCancel: fn() },
  argTypes: {
    plugin: { control: 'select', options: Object.keys(PLUGINS) },
    name: { control: 'select', options: ['noise', 'peak', 'scaled', 'ramp'] },
  },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const Creating: Story = {
  args: {
    plugin: 'fit',
    defaultInputs: { x: 'time', y: 'signal', model: 'a*x + c' },
    defaultName: 'trend',
  },
  async play(context) {
    await context.userEvent.click(context.canvas.getByRole('button', { name: 'Create' }));
    await waitFor(() => expect(context.args.onDone).toHaveBeenCalledWith('trend'));
    await expect(storeOf(context).derived('trend').inputs).toMatchObject({ y: 'signal' });
  },
};

export const Editing: Story = {
  args: { plugin: 'spectrum', name: 'noise' },
  async play(context) {
    const rate = context.canvas.getByRole('combobox', { name: /^Sample rate/ });
    await context.userEvent.clear(rate);
    await context.userEvent.type(rate, '50');
    await context.userEvent.tab();
    await context.userEvent.click(await context.canvas.findByRole('button', { name: 'Apply' }));
    await waitFor(() => expect(storeOf(context).derived('noise').inputs.sampleRate).toBe(50));
  },
};

export const Empty: Story = {
  args: { plugin: 'spectrum' },
  parameters: { makeStore: createStore },
  async play({ canvas }) {
    await expect(canvas.getByPlaceholderText('There is no column yet')).toBeVisible();
  },
};

export const Failed: Story = {
  args: { plugin: 'spectrum', defaultInputs: { values: 'lost' } },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Create' }));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('"lost"');
    await expect(args.onDone).not.toHaveBeenCalled();
  },
};
