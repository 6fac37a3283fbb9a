import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import ArchiveExample from './remote/ArchiveExample';

const meta: Meta = { title: 'Examples/Remote tables' };
export default meta;

export const WithStatistics: StoryObj = {
  render: () => <ArchiveExample />,
  async play({ canvas }) {
    await expect(await canvas.findByText('485000 values in view')).toBeVisible();
  },
};
