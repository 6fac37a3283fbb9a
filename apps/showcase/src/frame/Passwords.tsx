import type { ReactElement } from 'react';
import { accountOf, remotesOf, titleOfAccount } from '../remote/accounts';
import { useWorkspace, useWorkspaceValue } from '../workspace/use-workspace';
import { useShell } from './shell';

/** Offers to enter the passwords that a saved or reloaded workspace lacks. */
export function Passwords(): ReactElement[] {
  const workspace = useWorkspace();
  const layout = useWorkspaceValue(({ shown }) => shown);
  const { ask } = useShell();
  if (!workspace.isTrusted) return [];
  const locked = remotesOf(layout).filter((remote) => workspace.passwordFor(remote) === undefined);
  const byAccount = new Map(locked.map((remote) => [accountOf(remote), remote]));

  return Array.from(byAccount, ([account, remote]) => (
    <section key={account} className="notice" aria-label="Password needed">
      <div>Reading {titleOfAccount(remote)} needs a password, which is never saved.</div>
      <button type="button" className="primary" onClick={() => ask({ dialog: 'password', remote })}>
        Enter the password…
      </button>
    </section>
  ));
}
