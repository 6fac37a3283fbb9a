import { checkType } from '../../errors/check';
import { describe } from '../../errors/describe';
import { formulaError } from '../formula-error';
import { binaryOperator, levelOf, PREFIX_LEVEL } from './precedence';
import { checked, MAX_DEPTH, MAX_LENGTH, tooDeep } from './size';
import { type Token, Tokens } from './tokens';
import type { BinaryOperator, Expression, Program, Statement, UnaryOperator } from './tree';

const PREFIX_OPERATORS = new Map<string, UnaryOperator>([
  ['+', '+'],
  ['-', '-'],
  ['!', 'not'],
  ['not', 'not'],
]);

function canBeOperator({ kind }: Token): boolean {
  return kind === 'symbol' || kind === 'word';
}

/** Precedence climbing, with one token of look-ahead. */
class Parser {
  readonly #tokens: Tokens;
  #token: Token;
  #depth = 0;

  constructor(text: string) {
    this.#tokens = new Tokens(text);
    this.#token = this.#tokens.next();
  }

  program(): Program {
    const statements: Statement[] = [];
    while (this.#token.kind !== 'end') {
      if (this.#take(';')) continue;
      for (const statement of this.#assignments()) statements.push(statement);
      if (!this.#isAtEnd()) this.#expect(';', 'an operator');
    }
    if (statements.length === 0) throw formulaError(0, 'the formula is empty.');
    return statements;
  }

  /** `a = b = 1` is `b = 1; a = b`. */
  #assignments(): Statement[] {
    const targets: Expression[] = [];
    let value = this.#expression(0);
    while (this.#sees('=') && value.type === 'name' && !value.isReference) {
      this.#advance();
      targets.push(value);
      value = this.#expression(0);
    }
    if (targets.length === 0) return [{ target: undefined, value }];

    const chain = [value, ...targets.reverse()];
    return chain.flatMap((node, index) =>
      index > 0 && node.type === 'name' ? { target: node.name, value: chain[index - 1] } : [],
    );
  }

  #expression(leastLevel: number): Expression {
    if (++this.#depth > MAX_DEPTH) throw tooDeep(this.#token.position);
    let left = this.#operand();
    for (
      let operator = this.#operator();
      operator && levelOf(operator) >= leastLevel;
      operator = this.#operator()
    ) {
      const { position } = this.#advance();
      // A power takes all that follows, and a sign too: 2^3^2 is 512, and 2^-1 is 0.5.
      const right = this.#expression(operator === '^' ? PREFIX_LEVEL : levelOf(operator) + 1);
      left = checked({ type: 'binary', operator, left, right, position });
    }
    this.#depth--;
    return left;
  }

  #operator(): BinaryOperator | undefined {
    return canBeOperator(this.#token) ? binaryOperator(this.#token.text) : undefined;
  }

  #operand(): Expression {
    const { kind, text, position } = this.#token;
    const operator = canBeOperator(this.#token)
      ? PREFIX_OPERATORS.get(text.toLowerCase())
      : undefined;
    if (operator) {
      this.#advance();
      return checked({
        type: 'unary',
        operator,
        operand: this.#expression(PREFIX_LEVEL),
        position,
      });
    }
    if (kind === 'reference') return this.#reference();
    if (kind === 'word' && !this.#operator()) return this.#word();
    if (kind === 'number' || kind === 'string') {
      this.#advance();
      return { type: 'literal', value: kind === 'number' ? Number(text) : text, position };
    }
    if (this.#take('(')) return this.#enclosed(')');
    if (this.#take('[=')) return this.#enclosed(']');
    throw formulaError(position, `expected a value, but found ${this.#found()}.`);
  }

  #enclosed(closer: string): Expression {
    const inner = this.#expression(0);
    this.#expect(closer, `an operator or "${closer}"`);
    return inner;
  }

  #word(): Expression {
    const { text: name, position } = this.#advance();
    if (/^(true|false)$/i.test(name))
      return { type: 'literal', value: name.length === 4, position };
    if (!this.#take('(')) return { type: 'name', name, isReference: false, position };

    const operands: Expression[] = [];
    if (!this.#sees(')')) {
      do operands.push(this.#expression(0));
      while (this.#take(','));
    }
    this.#expect(')', 'an operator, "," or ")"');
    return checked({ type: 'call', name, operands, position });
  }

  #reference(): Expression {
    const { text: name, position } = this.#token;
    const hasIndex = this.#tokens.takeIndexBracket();
    this.#advance();
    const index = hasIndex ? this.#enclosed(']') : undefined;
    this.#expect(']', '"]"');
    return index
      ? checked({ type: 'sample', name, index, position })
      : { type: 'name', name, isReference: true, position };
  }

  #advance(): Token {
    const token = this.#token;
    this.#token = this.#tokens.next();
    return token;
  }

  #isAtEnd(): boolean {
    return this.#token.kind === 'end';
  }

  #sees(symbol: string): boolean {
    return this.#token.kind === 'symbol' && this.#token.text === symbol;
  }

  #take(symbol: string): boolean {
    const isThere = this.#sees(symbol);
    if (isThere) this.#advance();
    return isThere;
  }

  #found(): string {
    return this.#isAtEnd() ? 'the end' : describe(this.#token.text);
  }

  #expect(symbol: string, expected: string): void {
    if (this.#take(symbol)) return;
    const { kind, position } = this.#token;
    const beginsValue = (kind !== 'symbol' && kind !== 'end') || this.#sees('(');
    let hint = beginsValue ? ' To multiply, write *.' : '';
    if (this.#sees('=')) hint = ' To compare, write ==.';
    throw formulaError(position, `expected ${expected}, but found ${this.#found()}.${hint}`);
  }
}

export function parse(text: string): Program {
  checkType('formula', 'the text', text, 'string');
  if (text.length > MAX_LENGTH) {
    throw formulaError(
      MAX_LENGTH,
      `a formula has at most ${MAX_LENGTH} characters.`,
      'limit-exceeded',
    );
  }
  return new Parser(text).program();
}
