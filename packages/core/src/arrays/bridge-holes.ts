/**
 * Replaces NaN and ±Infinity by a straight line between their neighbours; the ends are held.
 * Returns the input itself if it has no hole, and `undefined` if it has nothing else.
 */
export function bridgeHoles(values: Float64Array): Float64Array | undefined {
  let firstHole = 0;
  while (firstHole < values.length && Number.isFinite(values[firstHole])) firstHole++;
  if (firstHole === values.length) return values;

  const bridged = values.slice();
  let lastGood = firstHole - 1;
  for (let i = firstHole; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    const from = lastGood < 0 ? values[i] : values[lastGood];
    const slope = (values[i] - from) / (i - lastGood);
    for (let hole = lastGood + 1; hole < i; hole++) {
      bridged[hole] = from + slope * (hole - lastGood);
    }
    lastGood = i;
  }
  return lastGood < 0 ? undefined : bridged.fill(values[lastGood], lastGood + 1);
}
