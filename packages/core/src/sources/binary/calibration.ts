/** How stored numbers become measurements: `scale · stored + offset`, or NaN where `missing`. */
export interface Calibration {
  scale: number;
  offset: number;
  missing: readonly number[];
}

/** Calibrates in place. */
export function calibrate(
  values: Float64Array,
  { scale, offset, missing }: Calibration,
): Float64Array {
  for (const fill of missing) {
    for (let i = 0; i < values.length; i++) if (values[i] === fill) values[i] = NaN;
  }
  if (scale === 1 && offset === 0) return values;
  for (let i = 0; i < values.length; i++) values[i] = values[i] * scale + offset;
  return values;
}
