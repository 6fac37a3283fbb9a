import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { expect, fn, screen } from 'storybook/test';
import { FormulaField, type FormulaFieldProps } from '../../index';
import { experiment } from '../../stories/sample-stores';
import { WITH_STORE } from '../../stories/with-store';

/** Holds the value, as the field's owner would. */
function Controlled(props: FormulaFieldProps): ReactElement {
  const [value, setValue] = useState(props.value);
  function change(next: string): void {
    setValue(next);
    props.onChange(next);
  }
  return <FormulaField {...props} value={value} onChange={change} />;
}

const meta: Meta<typeof FormulaField> = {
  title: 'Data/FormulaField',
  component: FormulaField,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { label: 'Formula', value: '', placeholder: '2 * [signal]', onChange: fn() },
  render: (props) => <Controlled key={props.value} {...props} />,
};
export default meta;

type Story = StoryObj<typeof FormulaField>;

export const Valid: Story = {
  args: { value: '[gain] * sqrt(abs([signal]))', description: 'Names stand in brackets.' },
  async play({ canvas }) {
    await expect(canvas.getByRole('textbox')).toHaveAttribute('aria-invalid', 'false');
  },
};

export const Completing: Story = {
  async play({ args, canvas, userEvent }) {
    // In userEvent's notation, [[ is one bracket.
    await userEvent.type(canvas.getByRole('textbox'), '2 * [[sig');
    await screen.findByRole('option', { name: /signal/ });
    await userEvent.keyboard('{Enter}');
    await expect(args.onChange).toHaveBeenLastCalledWith('2 * [signal]');
  },
};

export const InsertingAFunction: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: /operators and functions/ }));
    await userEvent.type(await canvas.findByRole('combobox'), 'cube');
    await userEvent.click(await canvas.findByRole('option', { name: /^cbrt\(x\) .*cube root/i }));
    await expect(await canvas.findByDisplayValue('cbrt()')).toBeVisible();
  },
};

export const Empty: Story = {
  async play({ canvas }) {
    await expect(canvas.getByPlaceholderText('2 * [signal]')).toHaveAttribute(
      'aria-invalid',
      'false',
    );
  },
};

export const Failed: Story = {
  args: { value: '2 * [signl] + 1' },
  async play({ canvas }) {
    await expect(canvas.getByRole('textbox')).toHaveAccessibleDescription(/Did you mean "signal"/);
  },
};
