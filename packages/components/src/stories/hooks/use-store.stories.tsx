import { createStore } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Boundary } from '../Boundary';
import { Readout } from '../Readout';
import { experiment } from '../sample-stores';
import { failing, showing } from '../states';
import { WITH_STORE } from '../with-store';

const STORES = { none: undefined, experiment: experiment(), empty: createStore() };

function Demo({ given }: { given: keyof typeof STORES }): ReactElement {
  const store = useStore(STORES[given]);
  const items = store.items.map(({ name }) => name).join(', ');
  return <Readout values={{ items: items || 'none' }} />;
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useStore',
  component: Demo,
  args: { given: 'none' },
  argTypes: { given: { control: 'select', options: Object.keys(STORES) } },
  render: (args) => (
    <Boundary key={args.given}>
      <Demo {...args} />
    </Boundary>
  ),
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const OfTheProvider: Story = {
  ...showing(/^items: time, signal/),
  ...WITH_STORE,
  parameters: { makeStore: experiment },
};

export const Given: Story = showing(/^items: time, signal/, { given: 'experiment' });

export const Empty: Story = showing('items: none', { given: 'empty' });

/** With neither a store nor a provider it throws, to the nearest error boundary. */
export const Failed: Story = {
  ...failing('useStore needs a store'),
  parameters: { expectedLog: 'useStore needs a store' },
};
