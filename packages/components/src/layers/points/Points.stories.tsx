import { linspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Line, Plot, Points } from '../../index';
import { MARKER_SHAPES } from '../../paint/marker-shapes';
import { normalValues } from '../../stories/sample-data';

const x = normalValues(200, 1);
const y = normalValues(200, 2, 0, 0.5).map((noise, row) => x[row] + noise);

const meta: Meta<typeof Points> = {
  title: 'Layers/Points',
  component: Points,
  args: { label: 'Events', size: 5 },
  render: (props) => (
    <Plot height={300} legend>
      <Points x={x} y={y} {...props} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Points>;

export const Discs: Story = {};

export const Shapes: Story = {
  render: () => (
    <Plot height={260} yAxis={{ categories: ['plain', 'hollow', 'filled'] }}>
      {MARKER_SHAPES.flatMap((shape) => [
        <Points key={shape} x={[shape]} y={['plain']} shape={shape} size={12} label={shape} />,
        <Points
          key={`${shape} 2`}
          x={[shape]}
          y={['hollow']}
          shape={shape}
          size={12}
          label={shape}
          fill="none"
        />,
        <Points
          key={`${shape} 3`}
          x={[shape]}
          y={['filled']}
          shape={shape}
          size={12}
          label={shape}
          fill="gold"
        />,
      ])}
    </Plot>
  ),
};

export const ColorAndSize: Story = {
  args: {
    colorBy: y,
    sizeBy: x.map(Math.abs),
    stroke: 'background',
    strokeWidth: 0.75,
    colorAxis: { label: 'Energy', unit: 'keV' },
  },
};

const kinds = Array.from(x, (value) => (value > 0.3 ? 'muon' : 'pion'));

export const Categories: Story = {
  args: { colorBy: kinds, shapeBy: kinds, size: 7, colorBar: 'top', label: '' },
};

export const Thinned: Story = {
  render(props) {
    const time = linspace(0, 10, 5000);
    const wave = time.map(Math.sin);
    return (
      <Plot height={260} legend>
        <Line x={time} y={wave} label={props.label} />
        <Points x={time} y={wave} density="low" shape="square" fill="background" {...props} />
      </Plot>
    );
  },
};

export const AMillion: Story = {
  args: { size: 3, opacity: 0.1 },
  render: (props) => (
    <Plot height={360}>
      <Points x={normalValues(1e6, 3)} y={normalValues(1e6, 4)} {...props} />
    </Plot>
  ),
};
