import { GraticuleError } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMemo } from 'react';
import { type Layer, type LayerProps, Plot, useLayer } from '../../index';
import { expectDrawn } from '../plot-checks';
import { emptyLayer, failing, loadingLayer } from '../states';

interface LevelsProps extends Pick<LayerProps, 'color'> {
  levels: readonly number[] | undefined;
}

function levelsLayer({ levels, color }: LevelsProps): Layer {
  return {
    color,
    isPending: levels === undefined,
    paint({ painter, frame, y, color }) {
      for (const level of levels ?? []) {
        if (level < 0) throw new GraticuleError('invalid-data', `The level ${level} is negative.`);
        const row = y.toPixel(level);
        painter.polyline([frame.left, row, frame.left + frame.width, row], { color, width: 2 });
      }
    },
    summary: () => `${levels?.length ?? 0} energy levels`,
  };
}

function Levels({ levels, color }: LevelsProps): null {
  useLayer(useMemo(() => levelsLayer({ levels, color }), [levels, color]));
  return null;
}

const meta: Meta<typeof Levels> = {
  title: 'Hooks/useLayer',
  component: Levels,
  args: { levels: [10.2, 12.09, 12.75, 13.06] },
  argTypes: {
    levels: { control: 'object', table: { category: 'This example' } },
    color: { control: 'color', table: { category: 'This example' } },
  },
  render: (props) => (
    <Plot height={240} yAxis={{ label: 'Energy', unit: 'eV', range: [9, 14] }}>
      <Levels {...props} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Levels>;

export const EnergyLevels: Story = { play: expectDrawn };

export const Empty: Story = emptyLayer({ levels: [] });

export const Loading: Story = loadingLayer({ levels: undefined });

export const Failed: Story = failing('The level -1 is negative.', { levels: [-1] });
