import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createStore, equationPlugin, script } from '../../index';
import { expectThrows, PROPERTY } from '../../testing/expect';

afterEach(() => vi.useRealTimers());

const runsOf = (store) => store.log.entries.map(({ start, end }) => [start, end]);

test('a run of true samples is one event, across appends; NaN is false', async () => {
  const store = createStore();
  const v = store.addColumn('v', [0, 5, 5]);
  const onEvent = vi.fn();
  const monitor = store.addMonitor('high', {
    condition: '[v] > 1',
    description: 'Too high',
    level: 'error',
    actions: [onEvent],
  });
  v.append([5, NaN, 5]);
  await monitor.sent();
  expect(store.log.entries).toMatchObject([
    {
      monitor: 'high',
      level: 'error',
      description: 'Too high',
      start: 1,
      end: 4,
      isOngoing: false,
    },
    { start: 5, end: 6, isOngoing: true },
  ]);
  expect(onEvent.mock.calls.map(([{ start }]) => start)).toEqual([1, 5]);
});

test('each row of lagging, rolling columns is tested exactly once', () => {
  const chunks = fc.array(fc.array(fc.boolean(), { maxLength: 6 }), { maxLength: 20 });
  fc.assert(
    fc.property(chunks, (all) => {
      const store = createStore();
      const [a, b] = ['a', 'b'].map((name) => store.addColumn(name, [], { maxLength: 6 }));
      store.addMonitor('both', { condition: '[a] and [b]' });
      for (const chunk of all) {
        a.append(chunk);
        b.append(chunk);
      }
      const runs = all.flat().map(Number).join('').matchAll(/1+/g);
      expect(runsOf(store)).toEqual(
        Array.from(runs, ({ index, 0: run }) => [index, index + run.length]),
      );
    }),
    PROPERTY,
  );
});

test('says so when rows left the window untested, and starts anew on data that was replaced', () => {
  const store = createStore();
  const v = store.addColumn('v', [0], { maxLength: 2 });
  store.addMonitor('high', { condition: '[v]' });
  v.append([0, 0, 0, 1]);
  v.replace([1]);
  expect(store.log.entries[0].description).toBe(
    'Rows 1 to 2 left their window before they could be tested.',
  );
  expect(runsOf(store).slice(1)).toEqual([
    [4, 5],
    [0, 1],
  ]);
});

test('follows a derived column and a scalar, and tests nothing again after a rename or an edit', async () => {
  const store = createStore();
  const v = store.addColumn('v', [3, 0]);
  const limit = store.addScalar('limit', 5);
  store.derive('twice', equationPlugin, { formula: '2 * [v]' });
  store.addMonitor('high', { condition: '[twice] > [limit]' });
  await store.settled();
  limit.set(-1);
  store.rename('limit', 'most');
  store.edit('high', { level: 'notice' });
  v.append(0);
  await store.settled();
  expect([runsOf(store), store.monitor('high').options.condition]).toEqual([
    [
      [0, 1],
      [2, 3],
    ],
    '[twice] > [most]',
  ]);
});

test('a condition of scalars gives an event each time that it becomes true', () => {
  const store = createStore();
  const level = store.addScalar('level', 0);
  const monitor = store.addMonitor('high', { condition: '[level] > 1' });
  for (const value of [2, 3, 0, 4]) level.set(value);
  expect(monitor.eventCount).toBe(2);
});

test('a script sets scalars of the store', async () => {
  const store = createStore();
  store.addColumn('v', [0, 7, 0, 9]);
  const [alarms, peak] = [store.addScalar('alarms', 0), store.addScalar('peak', 0)];
  const actions = [script({ formula: 'alarms = [alarms] + 1; peak = [v[start]]' })];
  await store.addMonitor('high', { condition: '[v] > 1', actions }).sent();
  expect([alarms.value, peak.value]).toEqual([2, 9]);
});

test('sending is rate-limited and retried, a failure is logged, and the log is bounded', async () => {
  vi.useFakeTimers();
  const store = createStore({ logLength: 50 });
  const v = store.addColumn('v');
  const sent = [];
  const send = vi.fn(({ events, omitted }) =>
    sent.push([performance.now(), events.length, omitted]),
  );
  send.mockRejectedValueOnce(new Error('down'));
  store.addMonitor('high', {
    condition: '[v]',
    actions: [{ name: 'pager', options: {}, interval: 1000, retries: 1, retryDelay: 10, send }],
  });
  const start = performance.now();
  v.append([1, 0]);
  await vi.advanceTimersByTimeAsync(20);
  expect(store.log.entries[1]).toMatchObject({
    level: 'error',
    description: 'The pager action failed, and will be tried again: down',
  });
  for (let event = 0; event < 130; event++) v.append([1, 0]);
  await vi.advanceTimersByTimeAsync(5000);
  expect(sent).toEqual([
    [start + 10, 1, 0],
    [start + 1010, 100, 30],
  ]);
  expect([store.log.entries.length, store.log.total]).toEqual([50, 132]);
});

test.each([
  [{ condition: '[w] > 1' }, 'unknown-name', /At character 1.*"w"/],
  [{ condition: '[v] >' }, 'invalid-formula', /./],
  [{ condition: '[v]', level: 'warn' }, 'invalid-option', /level cannot be "warn"/],
  [{ condition: '[v]', actions: ['email'] }, 'invalid-option', /actions is/],
])('refuses %j', (options, code, message) => {
  const store = createStore();
  store.addColumn('v');
  expectThrows(() => store.addMonitor('m', options), code, message);
  expect(store.has('m')).toBe(false);
});
