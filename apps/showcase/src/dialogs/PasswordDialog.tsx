import { type ReactElement, useState } from 'react';
import { optionsOf, titleOfAccount } from '../remote/accounts';
import { useOpening } from '../remote/use-opening';
import { useWorkspace } from '../workspace/use-workspace';
import { Dialog, Form } from './Dialog';
import type { DialogProps } from './request';
import { TextField } from './TextField';

export function PasswordDialog({
  request: { remote },
  onClose,
}: DialogProps<'password'>): ReactElement {
  const workspace = useWorkspace();
  const [password, setPassword] = useState('');
  const { isBusy, problem, open } = useOpening();

  async function connect(): Promise<void> {
    if (!(await open(optionsOf(remote, password)))) return;
    workspace.signIn(remote, password);
    onClose();
  }

  return (
    <Dialog title={`Connect to ${titleOfAccount(remote)}`} onClose={onClose}>
      <Form
        action={isBusy ? 'Connecting…' : 'Connect'}
        problem={problem}
        onSubmit={() => void connect()}
        onCancel={onClose}
      >
        <TextField
          label="Password"
          type="password"
          autoFocus
          value={password}
          onChange={setPassword}
        />
      </Form>
    </Dialog>
  );
}
