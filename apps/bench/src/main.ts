import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { printHeading } from './report';
import { contours } from './suites/contours';
import { csv } from './suites/csv';
import { append } from './suites/append';
import { fit } from './suites/fit';
import { formula } from './suites/formula';
import { image } from './suites/image';
import { remote } from './suites/remote';
import { scatter } from './suites/scatter';
import { soak } from './suites/soak';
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
    remote,
  }),
);

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const { positionals: asked, values: options } = parseArgs({
  allowPositionals: true,
  options: { minutes: { type: 'string', default: '10' } },
});
const names = [...SUITES.keys(), 'soak'];
const unknown = asked.find((name) => !names.includes(name));
if (unknown !== undefined)
  fail(`There is no benchmark "${unknown}". Choose from ${names.join(', ')}.`);
const minutes = Number(options.minutes);
if (!Number.isFinite(minutes) || minutes <= 1)
  fail(
    `--minutes is "${options.minutes}". Give more than 1, as the heap is first read at one minute.`,
  );

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
printHeading();
for (const [name, run] of SUITES) {
  if (asked.length === 0 || asked.includes(name)) await run();
}
// It takes minutes, so it runs only when it is named.
if (asked.includes('soak')) await soak(minutes);
