import type { ReactElement } from 'react';
import type { RemoteTableSpec } from '../workspace/layout';
import { TextField } from './TextField';

export interface ServerEntry extends RemoteTableSpec {
  password: string;
}

interface ServerFieldsProps {
  entry: ServerEntry;
  onChange: (entry: ServerEntry) => void;
}

export function ServerFields({ entry, onChange }: ServerFieldsProps): ReactElement {
  const bind = (key: keyof ServerEntry): { value: string; onChange: (value: string) => void } => ({
    value: entry[key],
    onChange: (value) => onChange({ ...entry, [key]: value }),
  });
  return (
    <>
      <TextField
        label="Address"
        placeholder="http://localhost:8123"
        required
        autoFocus
        {...bind('url')}
      />
      <fieldset className="pairs">
        <TextField label="Table" placeholder="lab.samples" required {...bind('table')} />
        <TextField label="x column" placeholder="time" required {...bind('x')} />
        <TextField label="User" placeholder="default" {...bind('user')} />
        <TextField label="Password" type="password" {...bind('password')} />
      </fieldset>
    </>
  );
}
