import { ON_NUMBERS } from '../operators';
import type { BinaryOperator } from '../syntax/tree';

/** Rows in a block: few enough that a formula's blocks stay in the fastest cache. */
export const BLOCK = 512;

/** Works on the first `n` rows of its blocks. `out` may be one of the operands. */
export type Kernel = (
  n: number,
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
) => void;

// What is cheap for one row has a loop of its own: a call for each row would cost more than the work.
// Arithmetic takes four rows a turn, for the same reason; a block has room for the overrun.
const OPERATOR_LOOPS: Partial<Record<BinaryOperator, Kernel>> = {
  '+'(n, out, a, b) {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i] + b[i];
      out[i + 1] = a[i + 1] + b[i + 1];
      out[i + 2] = a[i + 2] + b[i + 2];
      out[i + 3] = a[i + 3] + b[i + 3];
    }
  },
  '-'(n, out, a, b) {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i] - b[i];
      out[i + 1] = a[i + 1] - b[i + 1];
      out[i + 2] = a[i + 2] - b[i + 2];
      out[i + 3] = a[i + 3] - b[i + 3];
    }
  },
  '*'(n, out, a, b) {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i] * b[i];
      out[i + 1] = a[i + 1] * b[i + 1];
      out[i + 2] = a[i + 2] * b[i + 2];
      out[i + 3] = a[i + 3] * b[i + 3];
    }
  },
  '/'(n, out, a, b) {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i] / b[i];
      out[i + 1] = a[i + 1] / b[i + 1];
      out[i + 2] = a[i + 2] / b[i + 2];
      out[i + 3] = a[i + 3] / b[i + 3];
    }
  },
  '<'(n, out, a, b) {
    for (let i = 0; i < n; i++) out[i] = +(a[i] < b[i]);
  },
  '>'(n, out, a, b) {
    for (let i = 0; i < n; i++) out[i] = +(a[i] > b[i]);
  },
};

const FUNCTION_LOOPS = new Map<unknown, Kernel>([
  [
    Math.sqrt,
    (n, out, a) => {
      for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]);
    },
  ],
  [
    Math.abs,
    (n, out, a) => {
      for (let i = 0; i < n; i++) out[i] = Math.abs(a[i]);
    },
  ],
  [
    Math.exp,
    (n, out, a) => {
      for (let i = 0; i < n; i++) out[i] = Math.exp(a[i]);
    },
  ],
  [
    Math.log,
    (n, out, a) => {
      for (let i = 0; i < n; i++) out[i] = Math.log(a[i]);
    },
  ],
  [
    Math.sin,
    (n, out, a) => {
      for (let i = 0; i < n; i++) out[i] = Math.sin(a[i]);
    },
  ],
  [
    Math.cos,
    (n, out, a) => {
      for (let i = 0; i < n; i++) out[i] = Math.cos(a[i]);
    },
  ],
]);

export const negate: Kernel = (n, out, a) => {
  for (let i = 0; i < n; i++) out[i] = -a[i];
};

export const square: Kernel = (n, out, a) => {
  for (let i = 0; i < n; i++) out[i] = a[i] * a[i];
};

export const choose: Kernel = (n, out, a, b, c) => {
  for (let i = 0; i < n; i++) out[i] = a[i] ? b[i] : c[i];
};

type NumericFunction = (...operands: number[]) => number;

/** One kernel for each function and arity, by which equal steps are known. */
const madeKernels = /* @__PURE__ */ new WeakMap<NumericFunction, readonly [Kernel, Kernel]>();

function loopsOver(of: NumericFunction): readonly [Kernel, Kernel] {
  const ofOne: Kernel = (n, out, a) => {
    for (let i = 0; i < n; i++) out[i] = of(a[i]);
  };
  const ofTwo: Kernel = (n, out, a, b) => {
    for (let i = 0; i < n; i++) out[i] = of(a[i], b[i]);
  };
  return [ofOne, ofTwo];
}

export function functionKernel(of: NumericFunction, arity: number): Kernel {
  const loops = madeKernels.get(of) ?? loopsOver(of);
  madeKernels.set(of, loops);
  return FUNCTION_LOOPS.get(of) ?? loops[arity === 1 ? 0 : 1];
}

export function operatorKernel(operator: BinaryOperator): Kernel {
  return OPERATOR_LOOPS[operator] ?? functionKernel(ON_NUMBERS[operator], 2);
}
