import { Column, linspace, logspace } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Bars, FunctionCurve, Line, Plot, type PlotProps } from '../index';
import { expectDrawn } from '../stories/plot-checks';
import { normalValues } from '../stories/sample-data';

const x = linspace(0, 10, 2000);
const noisy = normalValues(2000, 5, 0, 0.08).map(
  (noise, row) => noise + x[row] * Math.sin(2 * x[row]) * 0.2,
);
const spiky = noisy.map((value, row) => (row === 700 ? 400 : value));

const meta: Meta<typeof Plot> = {
  title: 'Plot/Axes',
  component: Plot,
  args: { height: 260 },
  parameters: { subject: 'Plot' },
  play: expectDrawn,
  render: (props) => (
    <Plot {...props}>
      <Line x={x} y={noisy} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Plot>;

function around(layers: ReactElement, args: PlotProps): Story {
  return { args, render: (props) => <Plot {...props}>{layers}</Plot> };
}

export const LogLog = around(
  <Line
    x={logspace(1e-3, 1e4, 200)}
    y={logspace(1e-3, 1e4, 200).map((f) => 1e-12 / (1 + f * f))}
  />,
  {
    xAxis: { scale: 'log', label: 'Frequency', unit: 'Hz' },
    yAxis: { scale: 'log', label: '$S_V$', unit: 'V$^2$/Hz' },
    grid: true,
  },
);

export const Symlog = around(<FunctionCurve f="x^5" xRange={[-10, 10]} />, {
  yAxis: { scale: 'symlog' },
  grid: 'y',
});

const night = new Column(linspace(Date.UTC(2024, 9, 26, 21), Date.UTC(2024, 9, 27, 5), 2000), {
  kind: 'time',
});

/** The clocks go back in this night, so it has two hours that begin at 02:00. */
export const Time = around(<Line x={night} y={noisy} />, { xAxis: { timeZone: 'Europe/Berlin' } });

export const Categories = around(
  <Bars
    x={[
      'Silicon tracker',
      'Electromagnetic calorimeter',
      'Hadron calorimeter',
      'Muon chambers',
      'Trigger',
      'Cryogenics',
    ]}
    y={[7, 4, 3, 9, 2, 5]}
  />,
  { height: 320, yAxis: { label: 'Faults' } },
);

export const ReversedAndOpposite: Story = {
  args: {
    xAxis: { opposite: true, label: 'Distance' },
    yAxis: { reversed: true, opposite: true, label: 'Depth' },
  },
};

export const EqualAspect = around(<Line x={x.map(Math.cos)} y={x.map(Math.sin)} />, {
  aspect: 'equal',
  grid: true,
});

export const Secondary = around(
  <FunctionCurve f="273 + 60 * gauss(x - 550, 150)" xRange={[380, 780]} />,
  {
    xAxis: {
      label: 'Wavelength',
      unit: 'nm',
      secondary: { label: 'Energy', unit: 'eV', f: (nm) => 1239.84 / nm },
    },
    yAxis: {
      label: 'Temperature',
      unit: 'K',
      secondary: { unit: '°C', f: (kelvin) => kelvin - 273.15 },
    },
  },
);

export const SecondaryLimits: Story = {
  args: { xAxis: { secondary: { range: [0, 360], unit: '°' } } },
};

export const SecondYAxis = around(
  <>
    <Line x={x} y={noisy} label="Current" />
    <Line x={x} y={x.map((at) => 2e7 * Math.exp(-at / 3))} label="Pressure" axis="y2" />
  </>,
  {
    legend: true,
    yAxis: { label: 'Current', unit: 'A' },
    y2Axis: { label: 'Pressure', unit: 'Pa' },
  },
);

export const SpikeInsensitive = around(<Line x={x} y={spiky} />, {
  yAxis: { range: 'spike-insensitive' },
});

export const MeanCentered = around(<Line x={x} y={noisy.map(Math.abs)} />, {
  yAxis: { range: 'mean-centered' },
});

export const FittedToTheVisibleX: Story = {
  args: { defaultView: { x: [0, 3] }, yAxis: { range: 'visible' } },
};

export const TheLastTwoUnits: Story = { args: { xAxis: { range: { last: 2 } } } };

export const Fixed: Story = {
  args: {
    xAxis: {
      ticks: [0, Math.PI, 2 * Math.PI, 3 * Math.PI],
      format: (at) => `$${at / Math.PI}\\pi$`,
    },
    yAxis: { range: [0, null], mirror: false, minorTicks: false },
    padding: { left: 80 },
  },
};

export const TeX: Story = {
  args: {
    title: 'T_max and $\\chi^2_\\nu \\approx 1 \\pm 0.1$',
    xAxis: { label: '$\\Delta t$', unit: '$\\mu$s' },
    yAxis: {
      label: '$\\textbf{B}\\cdot\\hat{n}$, $\\sqrt{\\langle v^2\\rangle}$',
      unit: 'm s$^{-1}$',
    },
  },
};

export const OwnColors: Story = {
  args: {
    theme: 'dark',
    grid: true,
    colors: { background: '#001a0d', foreground: '#b8ffd0', grid: '#14532d' },
  },
};
