/** Uniform numbers in [0, 1) from a fixed seed, by Park and Miller's generator. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** A slow swing under noise, with a rare spike: each column of pixels spans much of the plot. */
export function makeSignal(length: number): Float64Array {
  const random = seededRandom(1);
  return new Float64Array(length).map((_, i) => {
    const spike = random() < 2e-6 ? 2 : 0;
    return Math.sin((40 * i) / length) + 0.5 * (random() + random() - 1) + spike;
  });
}

/** Normal numbers, by Box and Muller's method. */
export function makeNoise(length: number, seed = 3): Float64Array {
  const random = seededRandom(seed);
  return new Float64Array(length).map(
    () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()),
  );
}
