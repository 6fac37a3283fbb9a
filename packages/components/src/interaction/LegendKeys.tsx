'use client';

import type { ReactElement } from 'react';
import type { PlotController } from '../plot/controller';
import type { LegendItem } from '../plot/layout/legend-layout';
import { withoutMarkup } from '../text/tex';

const OVERHANG = 3;

/** A clear button over each entry of the legend, which switches its layers off and on. */
export function LegendKeys({
  plot,
  items,
}: {
  plot: PlotController;
  items: LegendItem[];
}): ReactElement {
  return (
    <>
      {items.map(({ label, box, isOff }) => (
        <button
          key={label}
          type="button"
          className="graticule-key"
          style={{ ...box, left: box.left - OVERHANG, width: box.width + 2 * OVERHANG }}
          aria-label={`Show ${withoutMarkup(label)}`}
          aria-pressed={!isOff}
          onClick={() => plot.viewer.switchLayers(label)}
        />
      ))}
    </>
  );
}
