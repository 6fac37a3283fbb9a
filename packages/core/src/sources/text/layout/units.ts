import { declaresMatrix } from '../matrix-columns';

const PREFIXED =
  '[fpnuµμmcdhkMGT]?(?:m|g|s|A|K|mol|cd|Hz|N|Pa|J|W|C|V|F|Ω|Ω|[Oo]hms?|S|Wb|T|H|lx|Bq|Gy|Sv|eV|[lL]|bar|rad|Wh|Ah|Nm|B|Torr|Jy|pc|M)';
const NAMED =
  '%\\w*|‰|°[CFK]?|Å|h|hr|d|yr|in|ft|kts?|dB\\w*|pp[mbt]v?|[Dd]eg(?:rees?)? ?[CFK]?|m?secs?|[Ss]econds?|min(?:utes?)?|hours?|' +
  'days?|[Vv]olts?|[Aa]mps?|[Cc]elsius|[Kk]elvin|met(?:er|re)s?|knots|psi|rpm|RPM|mph|atm|lbf?|counts?|cps|a\\.?u\\.?|px|mmHg';
const FACTOR = `(?:${PREFIXED}|${NAMED})(?:\\^?[-⁻]?[1-4¹²³])?`;
const UNIT = new RegExp(`^(?:1/)?${FACTOR}(?:[./*· ]${FACTOR})*$`);

const BRACKETED = /^(?:\((.*)\)|\[(.*)\])$/;
const NAME_AND_UNIT = /^(.*\S)(?: +\(([^()]+)\)|\s*\[([^[\]]+)\])$/;
const FULL_WIDTH_BRACKETS = / *[（［【]([^（［【]+)[）］】]$/;
const NAME_AND_TIGHT_UNIT = /^([^(]+)\(([^()]+)\)$/;
const FUNCTION_NAME = /^(a?sin|a?cos|a?tan|log\d*|ln|exp|sqrt|abs|mean|std|min|max|sum|re|im)$/i;
/** These head a column, so their line is one of names, even beside `volts` and `count`. */
const PLAIN_NAME = /^(date|time|datetime|timestamp)$/i;
const LONGEST_NAME = 200;

/** Whether most of a line's filled cells are units, or stand in brackets. */
export function looksLikeUnits(cells: readonly string[]): boolean {
  if (cells.some((cell) => PLAIN_NAME.test(cell))) return false;
  const filled = cells.filter((cell) => cell !== '' && cell !== '-');
  const units = filled.filter(
    (cell) =>
      cell.length < 30 && !declaresMatrix(cell) && (BRACKETED.test(cell) || UNIT.test(cell)),
  );
  return units.length > 0 && units.length >= 0.5 * filled.length;
}

/** The unit in a cell of the units line. */
export function readUnit(cell: string): string | undefined {
  const unit = cell.replace(BRACKETED, '$1$2').trim();
  return unit === '' || unit === '-' ? undefined : unit;
}

/** Parts `time (s)`, `time [s]` and `time(s)`, but leaves `sin(x)` and `x[0]` whole. */
export function splitNameAndUnit(cell: string): { name: string; unit?: string } {
  if (cell.length > LONGEST_NAME || declaresMatrix(cell)) return { name: cell };
  const spaced = NAME_AND_UNIT.exec(cell.replace(FULL_WIDTH_BRACKETS, ' ($1)'));
  const unit = spaced?.at(2) ?? spaced?.at(3);
  if (spaced && unit !== undefined && !/^\d+$/.test(unit))
    return { name: spaced[1], unit: readUnit(unit) };

  const tight = NAME_AND_TIGHT_UNIT.exec(cell);
  if (tight && UNIT.test(tight[2]) && !FUNCTION_NAME.test(tight[1]))
    return { name: tight[1], unit: tight[2] };
  return { name: cell };
}
