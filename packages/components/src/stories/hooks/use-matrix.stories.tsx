import { createStore, type Grid, type Store, tabulateGrid } from '@graticule/core';
import { useMatrix } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { ContourImage } from '../../index';
import { Readout } from '../Readout';
import { failing, showing } from '../states';
import { WITH_STORE } from '../with-store';

function camera(): Store {
  const store = createStore();
  const spot = tabulateGrid(
    { width: 60, height: 40 },
    (x, y) => 1 / (50 + (x - 30) ** 2 + (y - 20) ** 2),
  );
  const fringes = tabulateGrid({ width: 90, height: 30 }, (x, y) => Math.sin(x / 3 + y / 9));
  store.addMatrix('spot', spot);
  store.addMatrix('fringes', fringes);
  return store;
}

function Demo({ input }: { input: Grid | string | undefined }): ReactElement {
  const { values, width, height, version, error } = useMatrix(input);
  return (
    <>
      <Readout values={{ size: `${width} × ${height}`, version }} error={error} />
      <ContourImage height={220} data={{ values, width, height }} />
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useMatrix',
  component: Demo,
  ...WITH_STORE,
  parameters: { makeStore: camera },
  args: { input: 'spot' },
  argTypes: { input: { control: 'select', options: ['spot', 'fringes'] } },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const ByName: Story = showing('size: 60 × 40');

export const Empty: Story = showing('size: 0 × 0', { input: { values: [], width: 0, height: 0 } });

export const Loading: Story = showing('size: 0 × 0', { input: undefined });

export const Failed: Story = failing('Did you mean "spot"?', { input: 'spott' });
