import { FitReport } from 'graticule/components';
import { gaussian, linspace } from 'graticule/core';
import { useFit } from 'graticule/hooks';
import type { ReactElement } from 'react';

const x = linspace(-5, 5, 200);
const y = x.map((value, i) => 3 * Math.exp(-((value - 1) ** 2) / 2) + 0.1 * Math.sin(i * i));

export default function ReportExample(): ReactElement {
  const { data, error } = useFit({ x, y, model: gaussian() });
  return <FitReport fit={data} error={error} />;
}
