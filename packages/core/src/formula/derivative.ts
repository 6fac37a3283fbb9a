import { type Arithmetic, combine, isZero, negative, number } from './algebra';
import { formulaError } from './formula-error';
import { CONSTANTS } from './library/constants';
import { ELEMENTARY } from './library/elementary';
import { defaultedName, findCallee, type OwnFunctions } from './library/functions';
import { parse } from './syntax/parse';
import { checked, checkTotalNodes, nodeCount } from './syntax/size';
import { type Expression, type NodeOf, type Program, type Statement, walk } from './syntax/tree';

const ARITHMETIC: readonly string[] = ['+', '-', '*', '/', '^'];

/** A slope from the library with operands for `u` and `v`, and numbers for its constants. */
function instantiate(
  template: Expression,
  operands: readonly Expression[],
  position: number,
): Expression {
  const fill = (child: Expression): Expression => instantiate(child, operands, position);
  switch (template.type) {
    case 'name':
      // A number, since a caller's variable could hide the constant's name.
      return (
        operands[['u', 'v'].indexOf(template.name)] ??
        number(Number(CONSTANTS.get(template.name)), position)
      );
    case 'unary':
      return negative(fill(template.operand));
    case 'binary': {
      const [left, right] = [fill(template.left), fill(template.right)];
      if (ARITHMETIC.includes(template.operator))
        return combine(left, template.operator as Arithmetic, right);
      return checked({ ...template, left, right, position });
    }
    case 'call':
      return checked({ ...template, operands: template.operands.map(fill), position });
    default:
      return { ...template, position };
  }
}

class Differentiator {
  readonly #variable: string;
  readonly #own: OwnFunctions;
  /** For each assigned name, its derivative: a number, or the name that holds it. */
  readonly #assigned = new Map<string, Expression>();
  readonly #taken = new Set<string>();

  constructor(program: Program, variable: string, own: OwnFunctions) {
    this.#variable = variable;
    this.#own = own;
    for (const { target, value } of program) {
      if (target !== undefined) this.#taken.add(target);
      walk(value, (node) => 'name' in node && this.#taken.add(node.name));
    }
  }

  /** A statement that assigns the derivative of `target`, to go before the one that assigns it. */
  assign(target: string, value: Expression): Statement[] {
    const slope = this.of(value);
    if (slope.type === 'literal') {
      this.#assigned.set(target, slope);
      return [];
    }
    let name = `d_${target}`;
    for (let copy = this.#taken.size; this.#taken.has(name); copy++) name = `d${copy}_${target}`;
    this.#taken.add(name);
    this.#assigned.set(target, {
      type: 'name',
      name,
      isReference: false,
      position: value.position,
    });
    return [{ target: name, value: slope }];
  }

  of(node: Expression): Expression {
    switch (node.type) {
      case 'name': {
        const assigned = node.isReference ? undefined : this.#assigned.get(node.name);
        return assigned ?? number(node.name === this.#variable ? 1 : 0, node.position);
      }
      case 'unary':
        if (node.operator === 'not') return number(0, node.position);
        return node.operator === '-' ? negative(this.of(node.operand)) : this.of(node.operand);
      case 'binary':
        return this.#ofBinary(node);
      case 'call':
        return this.#ofCall(node);
      default:
        return number(0, node.position);
    }
  }

  #ofBinary({ operator, left, right, position }: NodeOf<'binary'>): Expression {
    switch (operator) {
      case '+':
      case '-':
        return combine(this.of(left), operator, this.of(right));
      case '*':
        return combine(combine(this.of(left), '*', right), '+', combine(left, '*', this.of(right)));
      case '/': {
        // (u′ − (u/v)·v′)/v, which unlike v² does not overflow before the quotient does.
        const pull = combine(combine(left, '/', right), '*', this.of(right));
        return combine(combine(this.of(left), '-', pull), '/', right);
      }
      case '^':
        return this.#chainRule('^', ELEMENTARY.pow.slopes, [left, right], position);
      case '%':
        return this.#chainRule('%', ELEMENTARY.fmod.slopes, [left, right], position);
      default:
        return number(0, position);
    }
  }

  #ofCall(node: NodeOf<'call'>): Expression {
    const { name, operands, position } = node;
    const callee = findCallee(node, this.#own);
    if (callee.kind === 'setdefault') return this.#ofDefault(node);
    if (callee.kind !== 'if') {
      return this.#chainRule(
        name,
        callee.kind === 'numeric' ? callee.slopes : [],
        operands,
        position,
      );
    }
    const branches = operands.slice(1).map((branch) => this.of(branch));
    return branches.every(isZero)
      ? branches[0]
      : checked({ ...node, operands: [operands[0], ...branches] });
  }

  #ofDefault(node: NodeOf<'call'>): Expression {
    const { operands, position } = node;
    this.#chainRule(node.name, [], [operands[1]], position);
    return this.of({ type: 'name', name: defaultedName(node), isReference: false, position });
  }

  #chainRule(
    name: string,
    slopes: readonly (string | null)[],
    operands: readonly Expression[],
    position: number,
  ): Expression {
    let sum = number(0, position);
    for (const [index, operand] of operands.entries()) {
      const inner = this.of(operand);
      if (isZero(inner)) continue;
      const slope = slopes.at(index);
      if (!slope)
        throw formulaError(
          position,
          `${name} has no known derivative by its argument ${index + 1}.`,
          'no-derivative',
        );
      const outer = instantiate(parse(slope)[0].value, operands, position);
      sum = combine(sum, '+', combine(outer, '*', inner));
    }
    return sum;
  }
}

/** The derivative by one name. Steps, comparisons and samples are flat, apart from their jumps. */
export function differentiate(program: Program, variable: string, own: OwnFunctions): Program {
  const differentiator = new Differentiator(program, variable, own);
  const statements: Statement[] = [];
  let nodes = 0;
  const add = (statement: Statement): void => {
    nodes += nodeCount(statement.value);
    checkTotalNodes(nodes, statement.value.position);
    statements.push(statement);
  };

  for (const { target, value } of program.slice(0, -1)) {
    if (target === undefined) differentiator.of(value);
    else differentiator.assign(target, value).forEach(add);
    add({ target, value });
  }
  add({ target: undefined, value: differentiator.of(program[program.length - 1].value) });
  return statements;
}
