/** Seeded values from a normal distribution, by Box and Muller's method. */
export function normalValues(count: number, seed: number, mean = 0, deviation = 1): Float64Array {
  let state = seed;
  function uniform(): number {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (((again ^ (again >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  }
  return new Float64Array(count).map(() => {
    const radius = Math.sqrt(-2 * Math.log(uniform()));
    return mean + deviation * radius * Math.cos(2 * Math.PI * uniform());
  });
}
