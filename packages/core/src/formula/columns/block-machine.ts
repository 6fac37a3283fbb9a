import { BLOCK, type Kernel } from './kernels';

interface Step {
  kernel: Kernel;
  out: Float64Array;
  operands: readonly Float64Array[];
}

/** A list of steps over blocks of rows, which is built once and then run for each block in turn. */
export class BlockMachine {
  readonly #inputs = new Map<Float64Array, Float64Array>();
  readonly #constants = new Map<number | string, Float64Array>();
  readonly #steps: Step[] = [];
  /** The blocks that hold a result which is used only once, and so are free after that use. */
  readonly #temporary = new Set<Float64Array>();
  readonly #free: Float64Array[] = [];

  readonly #sharesSteps: boolean;

  /** With `sharesSteps`, a step that comes again is done once, and so every result is kept. */
  constructor(sharesSteps: boolean) {
    this.#sharesSteps = sharesSteps;
  }

  /** The block that holds the present rows of a column. */
  input(column: Float64Array): Float64Array {
    const block = this.#inputs.get(column) ?? new Float64Array(BLOCK);
    this.#inputs.set(column, block);
    return block;
  }

  constant(value: number): Float64Array {
    // A Map takes −0 for 0.
    const key = Object.is(value, -0) ? '-0' : value;
    const block = this.#constants.get(key) ?? new Float64Array(BLOCK).fill(value);
    this.#constants.set(key, block);
    return block;
  }

  /** Adds a step, and returns the block of its result. */
  apply(kernel: Kernel, operands: readonly Float64Array[]): Float64Array {
    const isSame = (step: Step): boolean =>
      step.kernel === kernel && step.operands.every((operand, i) => operand === operands[i]);
    const earlier = this.#sharesSteps ? this.#steps.find(isSame) : undefined;
    if (earlier) return earlier.out;

    for (const operand of operands) {
      if (this.#temporary.delete(operand)) this.#free.push(operand);
    }
    const out = this.#free.pop() ?? new Float64Array(BLOCK);
    if (!this.#sharesSteps) this.#temporary.add(out);
    this.#steps.push({ kernel, out, operands });
    return out;
  }

  /** Keeps a result for any number of uses, as an assigned one needs. */
  keep(block: Float64Array): void {
    this.#temporary.delete(block);
  }

  /** Fills each of `outputs` with the rows of one of the blocks `results`. */
  run(results: readonly Float64Array[], outputs: readonly Float64Array[]): void {
    const length = outputs.at(0)?.length ?? 0;
    for (let start = 0; start < length; start += BLOCK) {
      const count = Math.min(BLOCK, length - start);
      for (const [column, block] of this.#inputs) block.set(column.subarray(start, start + count));
      for (const { kernel, out, operands } of this.#steps) {
        kernel(count, out, operands[0], operands.at(1) ?? out, operands.at(2) ?? out);
      }
      for (const [i, result] of results.entries()) {
        outputs[i].set(count === BLOCK ? result : result.subarray(0, count), start);
      }
    }
  }
}
