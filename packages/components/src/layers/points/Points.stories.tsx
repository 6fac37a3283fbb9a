import { linspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Line, Plot, Points } from '../../index';
import { MARKER_SHAPES } from '../../paint/marker-shapes';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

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
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Points>;

export const Discs: Story = {};

const FILLS = { plain: undefined, hollow: 'none', filled: 'gold' };

export const Shapes: Story = {
  args: { size: 12 },
  parameters: { controls: { exclude: ['shape', 'label', 'fill'] } },
  render: (props) => (
    <Plot height={260} yAxis={{ categories: Object.keys(FILLS) }}>
      {MARKER_SHAPES.flatMap((shape) =>
        Object.entries(FILLS).map(([row, fill]) => (
          <Points
            {...props}
            key={`${shape} ${row}`}
            x={[shape]}
            y={[row]}
            shape={shape}
            label={shape}
            fill={fill}
          />
        )),
      )}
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

export const Empty: Story = emptyLayer({ x: [], y: [], label: undefined });

export const Loading: Story = loadingLayer({ y: undefined, label: undefined });

export const Failed: Story = failing('x has 200 values and y has 3', { y: [1, 2, 3] });
