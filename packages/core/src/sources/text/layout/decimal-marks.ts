import { ambiguousMark, provenMark } from '../cells/number-text';
import { describe } from '../../../errors/describe';
import type { DecimalMark } from '../dialect';
import type { WarningList } from '../warnings';

export interface DecimalChoice {
  decimal: DecimalMark;
  /** Whether the mark could as well be a thousands separator, as in 1,234. */
  isGuess?: boolean;
  /** Whether the other mark is known to separate thousands. If not, reading it so earns a warning. */
  trustsThousands?: boolean;
}

interface Evidence {
  dots: number;
  commas: number;
}

function weigh(cells: readonly string[]): Evidence {
  const marks = cells.map(provenMark);
  return {
    dots: marks.filter((mark) => mark === '.').length,
    commas: marks.filter((mark) => mark === ',').length,
  };
}

function verdict({ dots, commas }: Evidence): DecimalMark | undefined {
  if (dots + commas === 0) return undefined;
  return commas > dots ? ',' : '.';
}

/** With no proof: commas are decimal if the file uses semicolons, or every number has three places. */
function presume(cells: readonly string[], delimiter: string): DecimalChoice {
  const withComma = cells.filter((cell) => ambiguousMark(cell) === ',');
  const hasWholeNumbers = cells.some((cell) => /^[+-]?\d+$/.test(cell));
  const isDecimal = delimiter === ';' || (delimiter !== ',' && !hasWholeNumbers);
  if (withComma.length > 0 && isDecimal) return { decimal: ',', isGuess: true };
  return { decimal: '.', isGuess: delimiter === ';' && hasWholeNumbers };
}

/** The decimal mark of each column: by its own cells if they prove one, or else by the others'. */
export function findDecimalMarks(columns: readonly string[][], delimiter: string): DecimalChoice[] {
  const evidence = columns.map(weigh);
  const ofFile = verdict({
    dots: evidence.reduce((sum, { dots }) => sum + dots, 0),
    commas: evidence.reduce((sum, { commas }) => sum + commas, 0),
  });

  return evidence.map((own, index): DecimalChoice => {
    const proven = verdict(own);
    if (proven) return { decimal: proven, trustsThousands: own.dots === 0 || own.commas === 0 };
    if (ofFile) return { decimal: ofFile, trustsThousands: delimiter === ',' };
    return presume(columns[index], delimiter);
  });
}

export function warnOfAmbiguousNumber(
  { name, decimal }: DecimalChoice & { name: string },
  text: string,
  line: number | undefined,
  warnings: WarningList,
): void {
  const reading = text.includes(decimal) ? 'a decimal mark' : 'a thousands separator';
  const other = decimal === '.' ? ',' : '.';
  warnings.add(
    { line, column: name, text },
    `${describe(text)} was read as having ${reading}. If that is wrong, give decimal: '${other}'.`,
  );
}

/** Warns if a column's own mark is a guess. The rows cannot, as the fast path takes it for granted. */
export function warnOfGuess(
  column: DecimalChoice & { name: string },
  cells: readonly string[],
  warnings: WarningList,
): void {
  if (!column.isGuess) return;
  const example = cells.find((cell) => ambiguousMark(cell) === column.decimal);
  if (example !== undefined) warnOfAmbiguousNumber(column, example, undefined, warnings);
}
