import { expect, test } from 'vitest';
import { readApi } from './read-api';

const api = readApi();
const row = (subject, name) => api[subject].rows.find((each) => each.name === name);

test('every component and hook has a description and a table', () => {
  const lacking = Object.entries(api).filter(
    ([, { description, rows }]) => description === '' || rows.length === 0,
  );
  expect(Object.keys(api)).toEqual(expect.arrayContaining(['Plot', 'Histogram', 'useFit']));
  expect(lacking).toEqual([]);
});

test('inherited props come with their comments and their origin', () => {
  expect(row('Line', 'hidden')).toMatchObject({
    type: 'boolean',
    origin: 'LayerProps',
    description: expect.stringContaining('legend'),
  });
  expect(row('Histogram', 'xAxis').origin).toBe('PlotSettings');
});

test("a hook's options are rows beside its other parameters", () => {
  expect(row('useSpectrum', 'values').isRequired).toBe(true);
  expect(row('useSpectrum', 'sampleRate').isRequired).toBe(false);
});

test('a prop that only one member of a union needs is not required', () => {
  expect(row('PluginForm', 'name')).toMatchObject({ type: 'string', isRequired: false });
  expect(row('PluginForm', 'onDone').isRequired).toBe(true);
});

test.each([
  ['Line', 'axis', { type: 'select', options: ['y', 'y2'] }],
  ['Line', 'color', { type: 'color' }],
  ['Line', 'strokeWidth', { type: 'number' }],
  ['Plot', 'xAxis', { type: 'object' }],
  ['Line', 'y', undefined],
  ['Plot', 'onDraw', undefined],
  ['DataTree', 'store', undefined],
  ['DataTree', 'sources', undefined],
])('%s’s %s has the control %j', (subject, name, control) => {
  expect(row(subject, name).control).toEqual(control);
});
