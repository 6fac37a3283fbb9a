import type { Meta, StoryObj } from '@storybook/react-vite';
import { Plot, PointLabels, Points, Series } from '../../index';
import { normalValues } from '../../stories/sample-data';

const meta: Meta<typeof PointLabels> = {
  title: 'Layers/PointLabels',
  component: PointLabels,
  args: { text: Array.from({ length: 45 }, (_, row) => `Sample ${row + 1}`) },
  render: (props) => (
    <Plot height={360}>
      <Series x={normalValues(45, 11)} y={normalValues(45, 12)}>
        <Points />
        <PointLabels {...props} />
      </Series>
    </Plot>
  ),
};
export default meta;

export const Crowded: StoryObj<typeof PointLabels> = {};

export const Values: StoryObj<typeof PointLabels> = { args: { text: undefined } };
