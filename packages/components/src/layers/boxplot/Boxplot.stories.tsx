import type { Meta, StoryObj } from '@storybook/react-vite';
import { Boxplot } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const groups = {
  Cold: normalValues(80, 1, 4, 1),
  Warm: normalValues(200, 2, 0.5, 0.6).map((value) => 3 + Math.exp(value)),
  Hot: normalValues(40, 3, 7, 1.5),
};

const meta: Meta<typeof Boxplot> = {
  title: 'Distributions/Boxplot',
  component: Boxplot,
  args: { height: 260, data: groups },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Boxplot>;

export const Named: Story = {};

export const NotchedWithMeans: Story = {
  args: { notch: true, mean: true, color: ['#0072b2', '#009e73', '#d55e00'] },
};

export const Horizontal: Story = { args: { orientation: 'horizontal', whiskers: [0.03, 0.97] } };

export const AtPositions: Story = {
  args: { position: [1, 2.5, 7], boxWidth: '24px', whiskers: 'range', quantiles: [0.1, 0.9] },
};

export const Tufte: Story = {
  args: {
    whiskers: 'range',
    color: 'currentColor',
    parts: { box: false, caps: false, median: { shape: 'circle' } },
  },
};

export const GivenReady: Story = {
  args: { data: [{ low: 1, q1: 2, median: 2.6, q3: 4, high: 6, outliers: [7.5] }] },
};

export const Degenerate: Story = { args: { data: { Empty: [], One: [3], Equal: [2, 2, 2] } } };

export const Empty: Story = emptyLayer({ data: [] });

export const Loading: Story = loadingLayer({ data: undefined });

export const Failed: Story = failing(/whiskers/, { whiskers: [0.9, 0.1] });
