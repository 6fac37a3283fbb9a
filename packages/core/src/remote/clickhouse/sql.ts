const SMALLEST_NORMAL = 2 ** -1022;
const DENORMAL_SCALE = 2 ** 200;

/** A name as an identifier, whatever it holds. */
export function quoted(name: string): string {
  // eslint-disable-next-line no-control-regex
  const escaped = name.replace(/[\\`\u0000-\u001f]/g, (character) => {
    return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
  return `\`${escaped}\``;
}

/** A number as a Float64 of just that value. */
export function double(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '(-inf)';
  // Older servers cannot parse a denormal.
  if (value !== 0 && Math.abs(value) < SMALLEST_NORMAL)
    return `(${double(value * DENORMAL_SCALE)} / ${double(DENORMAL_SCALE)})`;
  return value < 0 ? `(${value.toExponential()})` : value.toExponential();
}

export function between(value: string, min: number, max: number): string {
  return `${value} >= ${double(min)} AND ${value} <= ${double(max)}`;
}

/**
 * A query whose every result is a Float64. It has no alias, as one would hide any column of its name.
 */
export interface Query {
  select: readonly string[];
  where: readonly string[];
  /** What follows the conditions, such as `GROUP BY …`. */
  rest?: string;
}

export function textOf(table: string, { select, where, rest = '' }: Query): string {
  const results = select.map((expression) => `toFloat64(${expression})`).join(', ');
  const conditions = where.length > 0 ? `WHERE ${where.join(' AND ')}` : '';
  return [`SELECT ${results} FROM ${table}`, conditions, rest].filter(Boolean).join(' ');
}
