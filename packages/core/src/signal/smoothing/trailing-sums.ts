/**
 * For each row, Σ term(k, pivot) over that row and up to `width` − 1 before it. The pivot is a row
 * within the window, about which terms can be taken to keep their digits.
 *
 * A window is the end of one block of `width` rows and the start of the next. Nothing is ever
 * subtracted, so a huge value leaves no trace once it is out of the window.
 */
export function trailingSums(
  length: number,
  width: number,
  term: (row: number, pivot: number) => number,
): Float64Array {
  const sums = new Float64Array(length);
  for (let pivot = 0; pivot < length; pivot += width) {
    const end = Math.min(length, pivot + width);
    let ahead = 0;
    for (let row = pivot; row < end; row++) {
      ahead += term(row, pivot);
      sums[row] = ahead;
    }
    let behind = 0;
    for (let row = pivot - 1; row >= 0 && row > pivot - width; row--) {
      behind += term(row, pivot);
      if (row + width <= end) sums[row + width - 1] += behind;
    }
  }
  return sums;
}

/** The mean of each row and up to `width` − 1 before it. */
export function trailingMeans(samples: Float64Array, width: number): Float64Array {
  const means = trailingSums(samples.length, width, (row, pivot) => samples[row] - samples[pivot]);
  for (let row = 0; row < means.length; row++) {
    means[row] = samples[row - (row % width)] + means[row] / Math.min(width, row + 1);
  }
  return means;
}

/** Likewise the standard deviation, over n − 1; 0 for a single value. */
export function trailingDeviations(samples: Float64Array, width: number): Float64Array {
  const { length } = samples;
  const sums = trailingSums(length, width, (row, pivot) => samples[row] - samples[pivot]);
  const squares = trailingSums(length, width, (row, pivot) => (samples[row] - samples[pivot]) ** 2);
  return sums.map((sum, row) => {
    const count = Math.min(width, row + 1);
    return Math.sqrt(Math.max(0, squares[row] - (sum * sum) / count) / Math.max(1, count - 1));
  });
}
