import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bars, Plot } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const runs = ['Run 1', 'Run 2', 'Run 3', 'Run 4'];
const [signal, background] = [
  [42, 57, 38, 66],
  [12, 18, -9, 25],
];

const meta: Meta<typeof Bars> = {
  title: 'Layers/Bars',
  component: Bars,
  render(props) {
    const along = (values: number[]): object =>
      props.orientation === 'horizontal' ? { x: values, y: runs } : { x: runs, y: values };
    return (
      <Plot height={260} legend>
        <Bars {...along(signal)} label="Signal" {...props} />
        <Bars {...along(background)} label="Background" {...props} />
      </Plot>
    );
  },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Bars>;

export const Grouped: Story = {};

export const Stacked: Story = { args: { stack: 'events' } };

export const Horizontal: Story = { args: { orientation: 'horizontal', baseline: 20 } };

export const Hatched: Story = {
  parameters: { controls: { exclude: ['hatch', 'label', 'grouped', 'orientation'] } },
  render: (props) => (
    <Plot height={260} legend>
      {(['diagonal', 'antidiagonal', 'cross', 'horizontal', 'vertical', 'grid'] as const).map(
        (hatch, index) => (
          <Bars
            {...props}
            key={hatch}
            x={[hatch]}
            y={[3 + index]}
            hatch={hatch}
            label={hatch}
            grouped={false}
          />
        ),
      )}
    </Plot>
  ),
};

export const OwnWidths: Story = {
  render: (props) => (
    <Plot height={260}>
      <Bars
        x={[0.5, 2, 5, 8.5]}
        y={[4, 7, 3, 1]}
        barWidth={[1, 2, 4, 3]}
        opacity={0.4}
        strokeWidth={1}
        {...props}
      />
    </Plot>
  ),
};

export const Empty: Story = emptyLayer({ x: [], y: [], label: undefined });

export const Loading: Story = loadingLayer({ y: undefined, label: undefined });

export const Failed: Story = failing('x has 4 values and y has 3', { y: [1, 2, 3] });
