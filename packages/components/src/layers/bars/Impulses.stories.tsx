import type { Meta, StoryObj } from '@storybook/react-vite';
import { Impulses, Plot, Points, Series } from '../../index';

const meta: Meta<typeof Impulses> = {
  title: 'Layers/Impulses',
  component: Impulses,
  render: (props) => (
    <Plot height={260} legend xAxis={{ label: 'Harmonic' }}>
      <Series
        x={[1, 3, 5, 7, 9, 11]}
        y={[1, -1 / 3, 1 / 5, -1 / 7, 1 / 9, -1 / 11]}
        label="Square wave"
      >
        <Impulses {...props} />
        <Points />
      </Series>
    </Plot>
  ),
};
export default meta;

export const Harmonics: StoryObj<typeof Impulses> = {};
