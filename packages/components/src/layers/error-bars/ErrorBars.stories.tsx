import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { ErrorBars, type ErrorBarsProps, Plot, Points, type ScaleKind, Series } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

function Example({
  scale,
  x,
  y,
  label,
  ...props
}: ErrorBarsProps & { scale?: ScaleKind }): ReactElement {
  return (
    <Plot height={280} legend="top-right" yAxis={{ scale }}>
      <Series x={x} y={y} label={label}>
        <ErrorBars {...props} />
        <Points />
      </Series>
    </Plot>
  );
}

const meta: Meta<typeof ErrorBars> = {
  title: 'Layers/ErrorBars',
  component: ErrorBars,
  args: {
    x: [1, 2, 3, 4, 5],
    y: [10, 6, 2.5, 0.9, 0.1],
    yError: [5, 1.5, 0.8, 0.4, 0.2],
    label: 'Rate',
  },
  render: (props) => <Example {...props} />,
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof ErrorBars>;

export const InY: Story = {};

export const Asymmetric: Story = { args: { xError: { minus: 0.1, plus: 0.4 }, capWidth: 0 } };

export const OnALogAxis: Story = { render: (props) => <Example {...props} scale="log" /> };

export const Empty: Story = emptyLayer({ x: [], y: [], yError: [], label: undefined });

export const Loading: Story = loadingLayer({ y: undefined, label: undefined });

export const Failed: Story = failing(/yError/, { yError: [1, 2] });
