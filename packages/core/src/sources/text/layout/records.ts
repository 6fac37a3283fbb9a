import { isValue } from '../cells/classify';
import { commentMarker, filledLength, splitRecord, type Syntax } from '../cells/split';

/** A line of the sample, or several if a quoted cell spans them. */
export interface TextRecord {
  /** Counted from 1. */
  line: number;
  /** The first line, less its comment marker if it is a comment. */
  text: string;
  isComment: boolean;
  cells: string[];
  /** How many cells hold a number or a time; 0 in a comment. */
  valueCount: number;
}

/** The records of the sample, without the blank ones. */
export function readRecords(lines: readonly string[], syntax: Syntax): TextRecord[] {
  const records: TextRecord[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    const marker = commentMarker(lines[index], syntax.comments);
    if (marker !== undefined) {
      const whole = lines[index].trimStart();
      let text = whole;
      while (text.startsWith(marker)) text = text.slice(marker.length);
      // In "#,time,volts" the marker is the first column's name.
      if (syntax.delimiter.trim() !== '' && text.startsWith(syntax.delimiter)) text = whole;
      const { cells } = splitRecord(text.trim(), () => undefined, syntax);
      records.push({ line, text: text.trim(), isComment: true, cells, valueCount: 0 });
      continue;
    }

    let next = index + 1;
    const text = lines[index];
    const { cells, lineCount } = splitRecord(text, () => lines.at(next++), syntax);
    index += lineCount - 1;
    if (filledLength(cells) === 0) continue;
    records.push({ line, text, isComment: false, cells, valueCount: cells.filter(isValue).length });
  }
  return records;
}

/** The records with the number of cells that holds most of the values: the table's usual rows. */
export function typicalRows(records: readonly TextRecord[]): TextRecord[] {
  const weights = new Map<number, number>();
  let usualWidth = 0;
  for (const [index, { cells, valueCount }] of records.entries()) {
    // Later lines count for more, as a preamble may be longer than a short table.
    const weight = (weights.get(cells.length) ?? 0) + valueCount * (1 + index / records.length);
    weights.set(cells.length, weight);
    if (weight > (weights.get(usualWidth) ?? 0)) usualWidth = cells.length;
  }
  return records.filter(({ cells, valueCount }) => valueCount > 0 && cells.length === usualWidth);
}
