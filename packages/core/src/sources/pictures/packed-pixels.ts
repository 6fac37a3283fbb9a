/** The samples of rows that pack `bits` into each, the highest bit first, and begin every `rowBytes`. */
export function unpackBits(
  bytes: ArrayLike<number>,
  {
    rowLength,
    rowCount,
    rowBytes,
    bits,
  }: { rowLength: number; rowCount: number; rowBytes: number; bits: number },
): Uint16Array {
  const samples = new Uint16Array(rowLength * rowCount);
  for (let row = 0; row < rowCount; row++) {
    let at = row * rowBytes;
    let pending = 0;
    let pendingBits = 0;
    for (let i = row * rowLength; i < (row + 1) * rowLength; i++) {
      for (; pendingBits < bits; pendingBits += 8) pending = (pending << 8) | bytes[at++];
      pendingBits -= bits;
      samples[i] = (pending >> pendingBits) & ((1 << bits) - 1);
    }
  }
  return samples;
}

/** Each index as its colour in `palette`, whose entries have `channels` samples. One beyond it is black. */
export function applyPalette(
  indices: ArrayLike<number>,
  palette: ArrayLike<number>,
  channels: number,
): Uint8Array {
  const samples = new Uint8Array(indices.length * channels);
  for (let pixel = 0; pixel < indices.length; pixel++) {
    for (let channel = 0; channel < channels; channel++) {
      samples[pixel * channels + channel] = palette[indices[pixel] * channels + channel];
    }
  }
  return samples;
}
