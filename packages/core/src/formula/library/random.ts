function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** Blackman and Vigna's xoshiro128**: the same numbers from the same seed, on any machine. */
export class RandomNumbers {
  #state: Int32Array | undefined;

  /** Every bit of the seed counts, its fraction too. */
  seed(seed: number): Int32Array {
    const bits = new DataView(new ArrayBuffer(8));
    bits.setFloat64(0, seed + 0);
    let mixed = 0;
    this.#state = new Int32Array(4).map((_, index) => {
      for (const half of [0, 4]) {
        mixed = Math.imul(mixed + bits.getInt32(half) + 0x9e3779b9 + index, 0x85ebca6b);
        mixed = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
        mixed ^= mixed >>> 16;
      }
      return mixed;
    });
    return this.#state;
  }

  /** Uniform in [0, 1), with 53 bits. Unseeded, it starts anywhere. */
  next(): number {
    const state = this.#state ?? this.seed(Math.random());
    return ((nextWord(state) >>> 5) * 2 ** 26 + (nextWord(state) >>> 6)) / 2 ** 53;
  }
}

function nextWord(state: Int32Array): number {
  const word = Math.imul(rotate(Math.imul(state[1], 5), 7), 9);
  const shifted = state[1] << 9;
  state[2] ^= state[0];
  state[3] ^= state[1];
  state[1] ^= state[2];
  state[0] ^= state[3];
  state[2] ^= shifted;
  state[3] = rotate(state[3], 11);
  return word;
}
