import { Scalar, StringValue } from '../../arrays/scalar';
import { checkOptionNames, checkType } from '../../errors/check';
import { compile } from '../../formula/formula';
import { renameReferences } from '../../formula/rename-references';
import { createScope } from '../../formula/scope';
import type { Variable } from '../../formula/environment';
import type { Store } from '../store';
import type { MonitorAction } from './action';
import type { MonitorEvent } from './event-log';

function run(
  formula: string,
  names: readonly string[],
  { start, end }: MonitorEvent,
  store: Store,
): void {
  const given = new Map<string, Variable>(Object.entries({ start, end }));
  for (const name of names.filter((each) => !given.has(each))) {
    const object = store.get(name);
    given.set(
      name,
      object instanceof Scalar || object instanceof StringValue ? object.value : store.column(name),
    );
  }
  const scope = createScope(Object.fromEntries(given));
  scope.evaluate(formula);
  for (const [name, value] of scope.entries()) {
    if (Object.is(value, given.get(name)) || !store.has(name)) continue;
    if (typeof value === 'string') store.string(name).set(value);
    else store.scalar(name).set(Number(value));
  }
}

/**
 * Runs a formula for each event, as `alarms = [alarms] + 1; peak = [v[start]]`. It has `start`, `end`
 * and the store's objects, and what it assigns to the name of a scalar or a string is set there.
 */
export function script(options: { formula: string }): MonitorAction {
  checkOptionNames('script', options, ['formula']);
  const { formula } = options;
  checkType('script', 'formula', formula, 'string');
  const { names } = compile(formula);
  return {
    name: 'script',
    options: { formula },
    send: ({ events }, store) => events.forEach((event) => run(formula, names, event, store)),
    renamed: (rename) => script({ formula: renameReferences(formula, rename) }),
  };
}
