import type { Environment } from '../environment';
import { expressionEvaluator } from '../interpret';
import { findCallee, type OwnFunctions } from '../library/functions';
import { childrenOf, type Expression, type NodeOf, type Program } from '../syntax/tree';
import { BlockMachine } from './block-machine';
import { choose, functionKernel, negate, operatorKernel, square } from './kernels';

/** Thrown on meeting what only row-by-row evaluation does rightly. */
class NeedsRows extends Error {}

/** Turns a formula into steps over blocks. Parts that are the same in every row are evaluated once. */
class Planner {
  readonly machine: BlockMachine;
  readonly #environment: Environment;
  readonly #own: OwnFunctions;
  readonly #assignedBlocks = new Map<string, Float64Array>();
  #isFixedByNode = new Map<Expression, boolean>();

  constructor(machine: BlockMachine, environment: Environment, own: OwnFunctions) {
    this.machine = machine;
    this.#environment = environment;
    this.#own = own;
  }

  /** Returns the block of the formula's value. */
  plan(program: Program): Float64Array {
    for (const { target, value } of program.slice(0, -1)) {
      if (this.#isFixed(value)) {
        const result = this.#evaluateOnce(value);
        if (target !== undefined) this.#environment.assigned.set(target, result);
        if (target !== undefined) this.#assignedBlocks.delete(target);
      } else {
        const block = this.#blockOf(value);
        this.machine.keep(block);
        if (target !== undefined) this.#assignedBlocks.set(target, block);
      }
      this.#isFixedByNode = new Map();
    }
    return this.#blockOf(program[program.length - 1].value);
  }

  #isFixed(node: Expression): boolean {
    let isFixed = this.#isFixedByNode.get(node);
    isFixed ??=
      this.#isFixedItself(node) && childrenOf(node).every((child) => this.#isFixed(child));
    this.#isFixedByNode.set(node, isFixed);
    return isFixed;
  }

  #isFixedItself(node: Expression): boolean {
    if (node.type === 'name') return this.#varyingBlock(node) === undefined;
    if (node.type !== 'call') return true;
    const { kind } = findCallee(node, this.#own);
    if (kind === 'numeric' || kind === 'if') return true;
    // These may have an effect, or give another value each time, so each row must make its own call.
    throw new NeedsRows();
  }

  #varyingBlock(node: NodeOf<'name'>): Float64Array | undefined {
    const assigned = node.isReference ? undefined : this.#assignedBlocks.get(node.name);
    const found = assigned ? undefined : this.#environment.require(node);
    return found instanceof Float64Array ? this.machine.input(found) : assigned;
  }

  #evaluateOnce(node: Expression): unknown {
    return expressionEvaluator(node, this.#own)(this.#environment);
  }

  #blockOf(node: Expression): Float64Array {
    const { machine } = this;
    if (this.#isFixed(node)) {
      const value = this.#evaluateOnce(node);
      if (typeof value === 'string') throw new NeedsRows();
      return machine.constant(Number(value));
    }
    if (node.type === 'name') return this.#varyingBlock(node) ?? machine.constant(NaN);

    const operands = childrenOf(node).map((child) => this.#blockOf(child));
    switch (node.type) {
      case 'unary':
        if (node.operator === '+') return operands[0];
        if (node.operator === '-') return machine.apply(negate, operands);
        return machine.apply(operatorKernel('nor'), [operands[0], operands[0]]);
      case 'binary': {
        const isSquare = node.operator === '^' && operands[1] === machine.constant(2);
        return machine.apply(isSquare ? square : operatorKernel(node.operator), operands);
      }
      case 'call': {
        const callee = findCallee(node, this.#own);
        return machine.apply(
          callee.kind === 'numeric' ? functionKernel(callee.of, operands.length) : choose,
          operands,
        );
      }
      default:
        return this.#sampleBlock(node, operands[0]);
    }
  }

  #sampleBlock(node: Expression, index: Float64Array): Float64Array {
    const samples = node.type === 'sample' ? this.#environment.requireWhole(node) : undefined;
    if (!(samples instanceof Float64Array)) throw new NeedsRows();
    const sampleAt = (at: number): number => samples.at(at > -1 ? at : Infinity) ?? NaN;
    return this.machine.apply(functionKernel(sampleAt, 1), [index]);
  }
}

/**
 * Writes each formula's value in every row of its output, a block at a time, and says if it could.
 * Blocks take both branches of an `if`, so an error here may be one that no row would meet. The
 * caller therefore goes row by row after any failure, which also finds the error's right place.
 */
export function evaluateBlocks(
  programs: readonly Program[],
  newEnvironment: () => Environment,
  own: OwnFunctions,
  outputs: readonly Float64Array[],
): boolean {
  try {
    const machine = new BlockMachine(programs.length > 1);
    const results = programs.map((program) =>
      new Planner(machine, newEnvironment(), own).plan(program),
    );
    machine.run(results, outputs);
    return true;
  } catch {
    return false;
  }
}
