import { useScalar } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { expect } from 'storybook/test';
import { Readout } from '../Readout';
import { experiment } from '../sample-stores';
import { failing, showing } from '../states';
import { storeOf, WITH_STORE } from '../with-store';

function Demo({ input }: { input: string | undefined }): ReactElement {
  const { value, unit, version, error } = useScalar(input);
  return <Readout values={{ value, unit, version }} error={error} />;
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useScalar',
  component: Demo,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { input: 'gain' },
  argTypes: { input: { control: 'text' } },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const OfAColumn: Story = showing('value: 10', { input: 'time.max' });

export const Changing: Story = {
  async play(context) {
    await context.canvas.findByText('value: 0.0025');
    storeOf(context).scalar('gain').set(4);
    await expect(await context.canvas.findByText('value: 4')).toBeVisible();
  },
};

export const Loading: Story = showing('value: NaN', { input: undefined });

export const Failed: Story = failing('Did you mean "gain"?', { input: 'gian' });
