import type { ReactElement } from 'react';
import { Button } from '../controls/Button';
import { counted } from '../counted';
import type { Desk } from './desk';
import { ownersOf, reach, unusedNames } from './edits';

const MOST_LISTED = 30;

function listed(names: readonly string[]): string {
  const rest = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function summary(names: readonly string[]): string {
  return names.length === 1 ? names[0] : counted(names.length, 'object');
}

function remove({ store, attempt }: Desk, names: readonly string[]): void {
  attempt(() => {
    store.remove(names);
    return `Deleted ${summary(names)}.`;
  });
}

function confirmation(desk: Desk, names: readonly string[], warnings: string[]): ReactElement {
  return (
    <div className="graticule-stack">
      {warnings.map((warning) => (
        <div key={warning}>{warning}</div>
      ))}
      <div className="graticule-buttons">
        <Button autoFocus onPress={desk.callbacks.onCancel}>
          Cancel
        </Button>
        <Button variant="danger" onPress={() => remove(desk, names)}>
          Delete {summary(names)}
        </Button>
      </div>
    </div>
  );
}

/** Deletes at once, as that can be undone, unless more would go than was chosen. */
export function deleteItems(desk: Desk, names: readonly string[]): void {
  const gone = reach(desk.store, names, 'users');
  const dependants = [...gone].slice(names.length);
  const used = [...new Set(ownersOf(desk.store, desk.inUse))].filter((name) => gone.has(name));
  const warnings = [
    ...(dependants.length > 0 ? [`What depends on it goes too: ${listed(dependants)}.`] : []),
    ...(used.length > 0 ? [`The application is using ${listed(used)}.`] : []),
  ];
  if (warnings.length === 0) return remove(desk, names);
  const content = confirmation(desk, [...gone], warnings);
  desk.open({ title: `Delete ${summary(names)}?`, role: 'alertdialog', content });
}

export function purgeUnused(desk: Desk): void {
  const names = unusedNames(desk.store, desk.inUse);
  if (names.length === 0) return desk.attempt(() => 'Everything is in use.');
  const warning = `Neither the application nor a monitor uses ${listed(names)}.`;
  const content = confirmation(desk, names, [warning]);
  desk.open({ title: 'Purge what is unused?', role: 'alertdialog', content });
}
