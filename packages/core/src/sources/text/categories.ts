/** Numbers the distinct texts of a column in order of appearance. */
export class Categories {
  readonly names: string[] = [];
  readonly #codes = new Map<string, number>();

  /** Each text's index in `names`; NaN for an empty one. */
  encode(texts: readonly string[]): Float64Array {
    return Float64Array.from(texts, (text) => (text === '' ? NaN : this.#codeOf(text)));
  }

  #codeOf(text: string): number {
    let code = this.#codes.get(text);
    if (code === undefined) {
      code = this.names.push(text) - 1;
      this.#codes.set(text, code);
    }
    return code;
  }
}
