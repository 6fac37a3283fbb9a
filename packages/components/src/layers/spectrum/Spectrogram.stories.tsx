import { Column } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Spectrogram } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const chirp = new Column(
  normalValues(40_000, 1, 0, 0.3).map(
    (noise, row) => noise + Math.sin((row * row) / 40_000) + Math.sin(2.5 * row),
  ),
  { name: 'Probe', unit: 'V' },
);

const meta: Meta<typeof Spectrogram> = {
  title: 'Images/Spectrogram',
  component: Spectrogram,
  args: { height: 260, data: chirp, sampleRate: 1000 },
  // Its colours come from the palette.
  argTypes: { color: { control: false } },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Spectrogram>;

export const Chirp: Story = {};

export const Empty: Story = emptyLayer({ data: [] });

export const Loading: Story = loadingLayer({ data: undefined });

export const Failed: Story = failing(/sampleRate/, { sampleRate: -1 });
