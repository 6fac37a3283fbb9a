import { linspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Line, Plot, PlotGroup } from '../../index';
import { expectXRange } from '../../stories/gestures';
import { expectDrawn } from '../../stories/plot-checks';

const time = linspace(0, 10, 500);
const AMPLITUDES = [1, 12_000, 0.05, 3];

const meta: Meta<typeof PlotGroup> = {
  title: 'Plot/PlotGroup',
  component: PlotGroup,
  args: { link: 'x', columns: 1, innerLabels: false },
  render: (props) => (
    <PlotGroup {...props}>
      {AMPLITUDES.map((amplitude, index) => (
        <Plot
          key={index}
          height={130}
          xAxis={{ label: 'Time', unit: 's' }}
          yAxis={{ label: `Channel ${index + 1}` }}
        >
          <Line
            x={time}
            y={time.map(
              (t) => (props.link === 'both' ? index + 1 : amplitude) * Math.sin((index + 1) * t),
            )}
          />
        </Plot>
      ))}
    </PlotGroup>
  ),
  play: expectDrawn,
};
export default meta;

export const Stack: StoryObj<typeof PlotGroup> = {};

export const Grid: StoryObj<typeof PlotGroup> = { args: { link: 'both', columns: 2 } };

export const LinkedZoom: StoryObj<typeof PlotGroup> = {
  async play(context) {
    await expectDrawn(context);
    const figures = context.canvas.getAllByRole('figure');
    figures[0].focus();
    await context.userEvent.keyboard('+');
    for (const figure of figures) await expectXRange(figure, 1.67, 8.33);
  },
};
