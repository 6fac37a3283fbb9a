/** After Okabe and Ito's palette for colour-blind readers, as light and dark pairs. */
const SERIES: readonly (readonly [light: string, dark: string])[] = [
  ['#0072b2', '#56b4e9'],
  ['#d55e00', '#ff9248'],
  ['#009e73', '#2fd0a2'],
  ['#b8569a', '#e59bc9'],
  ['#c98a00', '#f0e442'],
  ['#3f9fd6', '#8f9bff'],
  ['#555555', '#c8c8c8'],
];

export function seriesColor(index: number): string {
  const turn = index % SERIES.length;
  const [light, dark] = SERIES[turn];
  return `var(--graticule-series-${turn + 1}, light-dark(${light}, ${dark}))`;
}
