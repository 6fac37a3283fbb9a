import { Boxplot, Density, FunctionCurve, Histogram, Plot, Rug } from 'graticule/components';
import { addNoise, mean, stdDev } from 'graticule/core';
import type { ReactElement } from 'react';

const draw = (center: number, sigma: number, seed: number): number[] =>
  Array.from(addNoise(new Float64Array(75).fill(center), { sigma, seed }));
const values = [...draw(0, 1, 1), ...draw(6, 1.2, 2)];
const moments = `$\\mu = ${mean(values).toFixed(2)}$, $\\sigma = ${stdDev(values).toFixed(2)}$`;

const DENSITY = '(exp(-x^2 / 2) + exp(-(x - 6)^2 / (2 * 1.2^2)) / 1.2) / (2 * sqrt(2 * pi))';
const DISTRIBUTION = '(2 + erf(x / sqrt(2)) + erf((x - 6) / (1.2 * sqrt(2)))) / 4';

function Figure({ cumulative }: { cumulative: boolean }): ReactElement {
  const top = cumulative ? 1 : 0.2;
  return (
    <Plot height={360} legend xAxis={{ label: 'Value' }}>
      <Histogram
        data={values}
        bins={22}
        normalize="density"
        cumulative={cumulative}
        opacity={0.3}
        label="Histogram"
      />
      <Density data={values} cumulative={cumulative} label="Gaussian kernel" />
      <Density data={values} cumulative={cumulative} kernel="epanechnikov" label="Epanechnikov" />
      <FunctionCurve
        f={cumulative ? DISTRIBUTION : DENSITY}
        color="currentColor"
        dash="dashed"
        label="Truth"
      />
      <Rug data={values} baseline={0} rugHeight={-0.07 * top} label={`Data, ${moments}`} />
      <Boxplot
        data={values}
        whiskers={[0.03, 0.97]}
        orientation="horizontal"
        position={-0.2 * top}
        boxWidth={0.12 * top}
        mean
        label="3% to 97%"
      />
    </Plot>
  );
}

export default function TwoPopulations(): ReactElement {
  return (
    <>
      <Figure cumulative={false} />
      <Figure cumulative />
    </>
  );
}
