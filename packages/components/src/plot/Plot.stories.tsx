import { linspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { Line, Plot } from '../index';
import { drag, expectXRange, hover, turnWheel } from '../stories/gestures';
import { expectDescribed, expectDrawn, type Scene } from '../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../stories/states';

const time = linspace(0, 10, 501);
const ring = time.map((t) => Math.exp(-t / 4) * Math.cos(5 * t));
const envelope = time.map((t) => Math.exp(-t / 4));

const meta: Meta<typeof Plot> = {
  title: 'Plot/Plot',
  component: Plot,
  args: {
    height: 320,
    title: 'A damped oscillator',
    legend: true,
    grid: true,
    xAxis: { label: 'Time', unit: 's' },
    yAxis: { label: 'Displacement', unit: 'mm' },
    onViewChange: fn(),
    onScaleChange: fn(),
  },
  render: (props) => (
    <Plot {...props}>
      <Line x={time} y={ring} label="Motion" />
      <Line x={time} y={envelope} label="Envelope" />
    </Plot>
  ),
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Plot>;

async function drawnFigure(scene: Scene): Promise<HTMLElement> {
  await expectDrawn(scene);
  return scene.canvas.getByRole('figure');
}

export const Linear: Story = {};

export const Log: Story = { args: { yAxis: { label: 'Displacement', unit: 'mm', scale: 'log' } } };

export const Dark: Story = { globals: { theme: 'dark' } };

export const Narrow: Story = { args: { width: 260 } };

export const DeepZoom: Story = {
  args: { defaultView: { x: [5, 5.0000001], y: [0.28650478, 0.2865048] } },
};

export const DragToZoom: Story = {
  async play(context) {
    const figure = await drawnFigure(context);
    await drag(figure, [0.3, 0.3], [0.6, 0.7]);
    await expectXRange(figure, 2.7, 5.9);
    await expect(context.args.onViewChange).toHaveBeenCalledOnce();
    await context.userEvent.click(context.canvas.getByRole('button', { name: 'Reset view' }));
    await expectXRange(figure, 0, 10);
  },
};

export const WheelToZoom: Story = {
  async play(context) {
    const figure = await drawnFigure(context);
    await turnWheel(figure, [0.5, 0.5], -300);
    await expectXRange(figure, 2.2, 7.7);
  },
};

export const ShiftDragToPan: Story = {
  async play(context) {
    const figure = await drawnFigure(context);
    await drag(figure, [0.6, 0.5], [0.3, 0.5], { shiftKey: true });
    await expectXRange(figure, 3.2, 13.2);
  },
};

export const DragToSelect: Story = {
  args: { dragMode: 'select', onSelect: fn() },
  async play(context) {
    await drag(await drawnFigure(context), [0.3, 0.5], [0.6, 0.5]);
    const x: unknown[] = [expect.closeTo(2.7, 0), expect.closeTo(5.9, 0)];
    await expect(context.args.onSelect).toHaveBeenCalledWith({ x });
  },
};

export const Keyboard: Story = {
  async play(context) {
    const { userEvent } = context;
    const figure = await drawnFigure(context);
    figure.focus();
    await userEvent.keyboard('{ArrowRight}');
    await expectXRange(figure, 1, 11);
    await userEvent.keyboard('+');
    await expectXRange(figure, 2.67, 9.33);
    await userEvent.keyboard('{Backspace}');
    await expectXRange(figure, 1, 11);
    await userEvent.keyboard('{Home}');
    await expectXRange(figure, 0, 10);
    await userEvent.keyboard('l');
    await expect(context.args.onScaleChange).toHaveBeenCalledWith('y', 'log');
  },
};

export const LegendToggling: Story = {
  async play(context) {
    const figure = await drawnFigure(context);
    const key = context.canvas.getByRole('button', { name: 'Show Envelope', pressed: true });
    await context.userEvent.click(key);
    await waitFor(() => expect(key).toHaveAttribute('aria-pressed', 'false'));
    await expect(figure).not.toHaveAccessibleDescription(/Envelope/);
    await context.userEvent.click(key);
    await expectDescribed(figure, /Envelope: 501 points/);
  },
};

export const Crosshair: Story = {
  async play(context) {
    const figure = await drawnFigure(context);
    await hover(figure, [0.5, 0.45]);
    await waitFor(() => expect(figure.querySelector('.graticule-readout')).toHaveTextContent(/mm/));
  },
};

export const Empty: Story = { ...emptyLayer(), render: (props) => <Plot {...props} /> };

export const Loading: Story = {
  ...loadingLayer(),
  render: (props) => (
    <Plot {...props}>
      <Line x={time} y={undefined} />
    </Plot>
  ),
};

/** One layer's error spares the others. */
export const Failed: Story = {
  ...failing('x has 501 values and y has 3'),
  render: (props) => (
    <Plot {...props}>
      <Line x={time} y={ring} label="Motion" />
      <Line x={time} y={[1, 2, 3]} />
    </Plot>
  ),
};
