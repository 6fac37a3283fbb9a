declare module 'fast-kde' {
  export function density1d(
    values: ArrayLike<number>,
    options: { bandwidth: number; bins: number; pad: number },
  ): Iterable<{ x: number; y: number }>;
}
