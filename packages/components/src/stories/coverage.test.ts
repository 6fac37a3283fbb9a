import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as hooks from '@graticule/hooks';
import { expect, test } from 'vitest';
import * as components from '../index';

const SOURCE = fileURLToPath(new URL('..', import.meta.url));
const STATES = ['Empty', 'Loading', 'Failed'];

/** The states of those that cannot be in all three. */
const FEWER_STATES = {
  // A note has no data to lack or to wait for.
  Annotation: ['Failed'],
  Arrow: ['Failed'],
  ReferenceLine: ['Failed'],
  Span: ['Failed'],
  // A fit of no points is an error.
  FitCurve: ['Loading', 'Failed'],
  FitReport: ['Loading', 'Failed'],
  useFit: ['Loading', 'Failed'],
  // A scalar always has its one value, and a table that opens has its x.
  useScalar: ['Loading', 'Failed'],
  useClickHouse: ['Loading', 'Failed'],
  // These read only what is already in the store.
  EventLog: ['Empty'],
  ObjectPicker: ['Empty'],
  PluginList: ['Empty'],
  FormulaField: ['Empty', 'Failed'],
  MonitorForm: ['Empty', 'Failed'],
  PluginForm: ['Empty', 'Failed'],
  StoreProvider: ['Empty', 'Failed'],
  useStore: ['Empty', 'Failed'],
  useOptionalStore: ['Empty'],
  // Its plots have the states.
  PlotGroup: [],
};

const subjects = Object.keys({ ...hooks, ...components }).filter((name) =>
  /^(use)?[A-Z][a-z]/.test(name),
);

const storyFiles = readdirSync(SOURCE, { recursive: true })
  .filter((path) => path.endsWith('.stories.tsx'))
  .map((path) => readFileSync(SOURCE + path, 'utf8'));

function storiesOf(subject) {
  const title = new RegExp(`^  title: '[^']+/${subject}',$`, 'm');
  const file = storyFiles.find((text) => title.test(text)) ?? '';
  return Array.from(file.matchAll(/^export const (\w+)/gm), ([, name]) => name);
}

test.each(subjects)('%s has an entry, with a story of its use and one of each state', (subject) => {
  const stories = storiesOf(subject);
  expect(stories.filter((name) => !STATES.includes(name))).not.toEqual([]);
  expect(stories).toEqual(expect.arrayContaining(FEWER_STATES[subject] ?? STATES));
});

test('only what is exported is excused from a state', () => {
  expect(subjects).toEqual(expect.arrayContaining(Object.keys(FEWER_STATES)));
});
