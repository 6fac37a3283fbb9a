import { readFileSync } from 'node:fs';

const PAGE = new URL('../../../docs/accuracy.md', import.meta.url);

/** The rows of the table under a heading of the accuracy page, each as its cells. */
export function documentedRows(heading: string): string[][] {
  const [, after = ''] = readFileSync(PAGE, 'utf8').split(`# ${heading}\n`);
  const [section] = after.split('\n#');
  const rows = section.split('\n').filter((line) => line.startsWith('|'));
  return rows.slice(2).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

/** Another engine's `Math.exp` or `Math.pow` may round otherwise, which moves a figure a little. */
export const SLACK_IN_DIGITS = 0.5;
