/** The input by which a model can do without its constant background. */
export const OFFSET_INPUT = {
  offset: { kind: 'boolean', label: 'With an offset', default: true },
} as const;

export function withOffset(formula: string): (inputs: { offset: boolean }) => string {
  return ({ offset }) => (offset ? `${formula} + offset` : formula);
}

/** How far x reaches; 1 if it does not, so that a guess stays finite. */
export function spanOf(x: Float64Array): number {
  return x[x.length - 1] - x[0] || 1;
}
