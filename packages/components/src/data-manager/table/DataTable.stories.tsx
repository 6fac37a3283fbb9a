import { tabulateGrid } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { DataTable } from '../../index';
import { experiment } from '../../stories/sample-stores';
import { failing, showing } from '../../stories/states';
import { WITH_STORE } from '../../stories/with-store';

const meta: Meta<typeof DataTable> = {
  title: 'Data/DataTable',
  component: DataTable,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { columns: ['time', 'signal', 'scaled'], digits: 6 },
};
export default meta;

type Story = StoryObj<typeof DataTable>;

export const Columns: Story = showing('2,001 rows');

export const GoToARow: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Go to row' }), '1500{Enter}');
    await expect(await canvas.findByRole('gridcell', { selected: true })).toHaveTextContent(
      /^7\.5$/,
    );
    await userEvent.keyboard('{ArrowDown}');
    await expect(
      await canvas.findByRole('gridcell', { selected: true, name: '7.505' }),
    ).toBeVisible();
  },
};

export const OfAMatrix: Story = showing('(x = 0.5)', {
  matrix: tabulateGrid({ width: 40, height: 100, dx: 0.5 }, (x, y) => x * y),
});

export const Empty: Story = showing('No rows', { columns: { time: [], signal: [] } });

export const Loading: Story = showing('No rows', { columns: { time: undefined } });

export const Failed: Story = failing(/"lost"/, { columns: ['time', 'lost'] });
