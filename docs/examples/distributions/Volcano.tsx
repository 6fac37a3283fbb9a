import { ContourImage } from 'graticule/components';
import type { ReactElement } from 'react';
import volcano from 'vega-datasets/data/volcano.json';

// Maunga Whau in Auckland, digitised by Ross Ihaka for R's datasets, every 10 m.
const grid = { ...volcano, dx: 10, dy: 10 };

export default function Volcano(): ReactElement {
  return (
    <ContourImage
      data={grid}
      image="bands"
      levels={[100, 110, 120, 130, 140, 150, 160, 170, 180, 190]}
      levelLabels
      colorAxis={{ label: 'Height', unit: 'm' }}
      aspect="equal"
      xAxis={{ label: '$x$', unit: 'm' }}
      yAxis={{ label: '$y$', unit: 'm' }}
    />
  );
}
