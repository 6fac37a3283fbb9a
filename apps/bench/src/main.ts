import { cpus } from 'node:os';
import { printHeading } from './report';
import { contours } from './suites/contours';
import { csv } from './suites/csv';
import { append } from './suites/append';
import { fit } from './suites/fit';
import { formula } from './suites/formula';
import { image } from './suites/image';
import { scatter } from './suites/scatter';
import { sources } from './suites/sources';
import { statistics } from './suites/statistics';
import { line } from './suites/line';
import { memory } from './suites/memory';
import { welch } from './suites/welch';
import { windows } from './suites/windows';

const SUITES = new Map(
  Object.entries({
    line,
    scatter,
    image,
    csv,
    sources,
    welch,
    formula,
    statistics,
    fit,
    windows,
    contours,
    append,
    memory,
  }),
);

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SUITES.has(name));
if (unknown !== undefined) {
  console.error(
    `There is no benchmark "${unknown}". Choose from ${[...SUITES.keys()].join(', ')}.`,
  );
  process.exit(1);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
printHeading();
for (const [name, run] of SUITES) {
  if (asked.length === 0 || asked.includes(name)) await run();
}
