/** Weights that sum to less than this share of their chords are rounding, as on a straight line. */
const LEAST_WEIGHT = 1e-9;

/** The chords with two more at each end: from the other end, or else as a parabola would go on. */
function extended(chords: Float64Array, isPeriodic: boolean): Float64Array {
  const count = chords.length;
  const all = new Float64Array(count + 4);
  if (isPeriodic || count === 1) return all.map((_, i) => chords[(i - 2 + 2 * count) % count]);
  all.set(chords, 2);
  for (const i of [1, 0]) all[i] = 2 * all[i + 1] - all[i + 2];
  for (const i of [count + 2, count + 3]) all[i] = 2 * all[i - 1] - all[i - 2];
  return all;
}

/** Akima's slope at each knot: the mean of its two chords, each weighed by how the other side bends. */
export function akimaSlopes(chords: Float64Array, isPeriodic: boolean): Float64Array {
  const all = extended(chords, isPeriodic);
  return new Float64Array(chords.length + 1).map((_, i) => {
    const [before, after] = [all[i + 1], all[i + 2]];
    const bendBefore = Math.abs(before - all[i]);
    const bendAfter = Math.abs(all[i + 3] - after);
    const total = bendBefore + bendAfter;
    const isStraight = total <= LEAST_WEIGHT * (Math.abs(before) + Math.abs(after));
    return isStraight ? (before + after) / 2 : (bendAfter * before + bendBefore * after) / total;
  });
}
