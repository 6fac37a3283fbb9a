/** The bytes of numbers, little-endian. */
export const bytesOf = (Type, values) => new Uint8Array(Type.from(values).buffer);

export const counting = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** The raw files of frames `from` to `to`: `t` is the frame, and `v`, at 4 to a frame, the sample. */
export const framesOf = (from, to) => ({
  t: bytesOf(Float64Array, counting(from, to)),
  v: bytesOf(Int32Array, counting(4 * from, 4 * to)),
});

export const FORMAT =
  't RAW FLOAT64 1\nv RAW INT32 4\nv/units STRING V\ngain CONST FLOAT64 2\nscaled LINCOM v gain 0\n';

export const dirfileOf = (frames, more = '') => ({ format: FORMAT + more, ...framesOf(0, frames) });
