import { type ReactElement, useState } from 'react';
import { titleOfAccount } from '../remote/accounts';
import { connect, connectionsOf } from '../workspace/saving';
import { useWorkspace, useWorkspaceValue } from '../workspace/use-workspace';
import { useShell } from './shell';

/** Asks before an opened workspace fetches or sends anything. */
export function Consent(): ReactElement | null {
  const workspace = useWorkspace();
  const isTrusted = useWorkspaceValue((each) => each.isTrusted);
  const { complain } = useShell();
  const [isRefused, setRefused] = useState(false);
  if (isTrusted || isRefused) return null;
  const { sources, actions, remotes } = connectionsOf(workspace);
  const tables = new Set(remotes.map((remote) => `${remote.table} at ${titleOfAccount(remote)}`));

  async function agree(): Promise<void> {
    const problems = await connect(workspace);
    if (problems.length > 0) complain(problems.join(' '));
  }

  return (
    <section className="notice" aria-label="Connections">
      <div>
        This workspace shows its data as it was saved. To go on live, it would:
        <ul>
          {sources.map(({ location }, index) => (
            <li key={index}>read {location && 'url' in location && location.url}</li>
          ))}
          {Array.from(tables, (table) => (
            <li key={table}>read the table {table}</li>
          ))}
          {actions.map(({ monitor, name, options }, index) => (
            <li key={index}>
              on an event of {monitor}, run the {name} {JSON.stringify(options)}
            </li>
          ))}
        </ul>
      </div>
      <button type="button" className="primary" onClick={() => void agree()}>
        Connect
      </button>
      <button type="button" onClick={() => setRefused(true)}>
        Not now
      </button>
    </section>
  );
}
