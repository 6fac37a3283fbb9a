import { Column } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Spectrum } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { failing, loadingLayer } from '../../stories/states';

const chirp = new Column(
  normalValues(40_000, 1, 0, 0.3).map(
    (noise, row) => noise + Math.sin((row * row) / 40_000) + Math.sin(2.5 * row),
  ),
  { name: 'Probe', unit: 'V' },
);

const meta: Meta<typeof Spectrum> = {
  title: 'Images/Spectrum',
  component: Spectrum,
  args: { height: 260, data: chirp, sampleRate: 1000, segmentLength: 512 },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Spectrum>;

export const Density: Story = {};

export const Amplitude: Story = { args: { output: 'asd', xAxis: { scale: 'log' } } };

/** A stream that has only just begun is no fault, so the layer waits for more. */
export const Empty: Story = loadingLayer({ data: [] });

export const Loading: Story = loadingLayer({ data: undefined });

export const Failed: Story = failing(/sampleRate/, { sampleRate: -1 });
