import { linspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Line, Plot } from '../index';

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
  },
  render: (props) => (
    <Plot {...props}>
      <Line x={time} y={ring} label="Motion" />
      <Line x={time} y={envelope} label="Envelope" />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Plot>;

export const Linear: Story = {
  async play({ canvas, userEvent }) {
    canvas.getByRole('figure').focus();
    await userEvent.keyboard('+');
    await userEvent.click(await canvas.findByRole('button', { name: 'Reset view' }));
    await expect(await canvas.findByText('10')).toBeVisible();
  },
};

export const Log: Story = { args: { yAxis: { label: 'Displacement', unit: 'mm', scale: 'log' } } };

export const Dark: Story = { globals: { theme: 'dark' } };

export const Narrow: Story = { args: { width: 260 } };

export const DeepZoom: Story = {
  args: { defaultView: { x: [5, 5.0000001], y: [0.28650478, 0.2865048] } },
};

export const Empty: Story = { render: (props) => <Plot {...props} /> };

export const WithAnError: Story = {
  render: (props) => (
    <Plot {...props}>
      <Line x={time} y={ring} label="Motion" />
      <Line x={time} y={[1, 2, 3]} />
    </Plot>
  ),
  async play({ canvas }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent(
      'x has 501 values and y has 3',
    );
  },
};
