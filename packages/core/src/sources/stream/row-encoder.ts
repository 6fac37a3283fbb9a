const LINE_END = /[\r\n]$/;
const JSON_START = /^\s*[[{]/;

function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
  );
}

function toCell(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (value === null || value === undefined) return 'NaN';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'NaN' : value.toISOString();
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return `"${text.replaceAll('"', '""')}"`;
}

/** Each line of a message as JSON; `undefined` if it is no such message. */
function parseJson(text: string): unknown[] | undefined {
  if (!JSON_START.test(text)) return undefined;
  for (const parts of [[text], text.trim().split('\n')]) {
    try {
      return parts.map((part): unknown => JSON.parse(part));
    } catch {
      // It may yet be one value to a line; or text such as "[s] [V]".
    }
  }
  return undefined;
}

/** Turns a stream's messages into the bytes of one table of text. */
export class RowEncoder {
  /** Whether the first rows were arrays or objects, so that the text is ours. */
  isStructured = false;
  readonly #encoder = new TextEncoder();
  #names: string[] | undefined;

  /** With `isWhole`, the message ends a row. */
  async encode(data: unknown, isWhole: boolean): Promise<Uint8Array> {
    const content = data instanceof Blob ? await data.arrayBuffer() : data;
    const isBytes = content instanceof ArrayBuffer || content instanceof Uint8Array;
    if (isBytes && !isWhole) return new Uint8Array(content);
    const message = isBytes ? new TextDecoder().decode(content) : content;
    return this.#encoder.encode(this.#toText(message, isWhole));
  }

  #toText(message: unknown, isWhole: boolean): string {
    if (typeof message !== 'string') return this.#toLines(message);
    if (!isWhole) return message;
    const values = parseJson(message);
    if (values) return values.map((value) => this.#toLines(value)).join('');
    return LINE_END.test(message) ? message : `${message}\n`;
  }

  /** A row, or a list of rows. */
  #toLines(value: unknown): string {
    this.isStructured = true;
    if (ArrayBuffer.isView(value)) return this.#toLines(Array.from(value as Float64Array));
    if (isRecord(value)) return this.#recordLines(value);
    if (!Array.isArray(value)) return `${toCell(value)}\n`;
    const isList = value.every((row) => Array.isArray(row) || isRecord(row));
    if (isList) return value.map((row) => this.#toLines(row)).join('');
    return `${value.map(toCell).join()}\n`;
  }

  /** The first object names the columns. A later one's other keys go beyond them, to be warned of. */
  #recordLines(record: Record<string, unknown>): string {
    const heading = this.#names ? '' : `${Object.keys(record).map(toCell).join()}\n`;
    const names = (this.#names ??= Object.keys(record));
    const extra = Object.keys(record).filter((key) => !names.includes(key));
    const cells = [...names.map((name) => record[name]), ...extra];
    return `${heading}${cells.map(toCell).join()}\n`;
  }
}
