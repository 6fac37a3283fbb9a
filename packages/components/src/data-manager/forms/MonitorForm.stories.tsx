import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { MonitorForm } from '../../index';
import { experiment } from '../../stories/sample-stores';
import { storeOf, WITH_STORE } from '../../stories/with-store';

const meta: Meta<typeof MonitorForm> = {
  title: 'Data/MonitorForm',
  component: MonitorForm,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { onDone: fn(), onCancel: fn() },
  argTypes: { name: { control: 'select', options: ['overload'] } },
  // The form reads its default only once.
  render: (props) => <MonitorForm key={props.defaultCondition} {...props} />,
};
export default meta;

type Story = StoryObj<typeof MonitorForm>;

export const Creating: Story = {
  args: { defaultCondition: '[signal] < -0.1' },
  async play(context) {
    const { args, canvas, userEvent } = context;
    await userEvent.type(canvas.getByRole('textbox', { name: 'Description' }), 'Undershoot');
    await userEvent.click(canvas.getByText('Error'));
    await userEvent.click(canvas.getByRole('button', { name: 'Create' }));
    await waitFor(() => expect(args.onDone).toHaveBeenCalledWith('monitor'));
    const { options } = storeOf(context).monitor('monitor');
    await expect(options).toMatchObject({ description: 'Undershoot', level: 'error' });
  },
};

export const Editing: Story = {
  args: { name: 'overload' },
  async play({ args, canvas, userEvent }) {
    await expect(canvas.getByRole('textbox', { name: 'Condition' })).toHaveValue('[signal] > 3.1');
    await userEvent.click(canvas.getByRole('button', { name: 'Cancel' }));
    await expect(args.onCancel).toHaveBeenCalledOnce();
  },
};

export const Empty: Story = {
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Create' }));
    await expect(canvas.getByRole('textbox', { name: 'Condition' })).toBeInvalid();
    await expect(args.onDone).not.toHaveBeenCalled();
  },
};

export const Failed: Story = {
  args: { defaultCondition: 'abs([signl]) > 3' },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Create' }));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Did you mean "signal"?');
  },
};
