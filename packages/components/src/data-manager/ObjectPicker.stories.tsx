import { createStore } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { expect, fn, screen, waitFor } from 'storybook/test';
import { ObjectPicker, type ObjectPickerProps } from '../index';
import { experiment } from '../stories/sample-stores';
import { WITH_STORE } from '../stories/with-store';

/** Holds the value, as the field's owner would. */
function Controlled(props: ObjectPickerProps): ReactElement {
  const [value, setValue] = useState(props.value);
  function change(next: string | undefined): void {
    setValue(next);
    props.onChange(next);
  }
  return <ObjectPicker {...props} value={value} onChange={change} />;
}

const meta: Meta<typeof ObjectPicker> = {
  title: 'Data/ObjectPicker',
  component: ObjectPicker,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { kind: 'column', label: 'Input', value: undefined, onChange: fn() },
  render: (props) => <Controlled key={props.value} {...props} />,
};
export default meta;

type Story = StoryObj<typeof ObjectPicker>;

export const Chosen: Story = {
  args: { kind: 'scalar', value: 'gain' },
  async play({ canvas }) {
    await expect(canvas.getByRole('combobox')).toHaveValue('gain');
  },
};

export const Searching: Story = {
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox'), 'sig');
    await userEvent.click(await screen.findByRole('option', { name: /^signal/ }));
    await expect(args.onChange).toHaveBeenLastCalledWith('signal');
    await waitFor(() => expect(screen.queryByRole('listbox')).toBeNull());
  },
};

export const Open: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    // The list is hidden until it has been placed.
    await waitFor(() => expect(screen.getByRole('option', { name: 'signal mV' })).toBeVisible());
  },
};

export const Empty: Story = {
  parameters: { makeStore: createStore },
  async play({ canvas }) {
    await expect(canvas.getByPlaceholderText('There is no column yet')).toBeVisible();
  },
};
