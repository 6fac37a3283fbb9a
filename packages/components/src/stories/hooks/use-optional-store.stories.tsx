import { createStore } from '@graticule/core';
import { useOptionalStore } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Readout } from '../Readout';
import { experiment } from '../sample-stores';
import { showing } from '../states';
import { WITH_STORE } from '../with-store';

const STORES = { none: undefined, experiment: experiment(), empty: createStore() };

function Demo({ given }: { given: keyof typeof STORES }): ReactElement {
  const store = useOptionalStore(STORES[given]);
  const items = store?.items.map(({ name }) => name).join(', ');
  return <Readout values={{ hasStore: store !== undefined, items }} />;
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useOptionalStore',
  component: Demo,
  args: { given: 'none' },
  argTypes: { given: { control: 'select', options: Object.keys(STORES) } },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const OfTheProvider: Story = {
  ...showing(/^items: time, signal/),
  ...WITH_STORE,
  parameters: { makeStore: experiment },
};

export const Given: Story = showing(/^items: time, signal/, { given: 'experiment' });

export const Empty: Story = showing('hasStore: false');
