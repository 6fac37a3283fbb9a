import { RemoteLine, type RemoteLineProps } from '@graticule/components';
import { useClickHouse } from '@graticule/hooks';
import type { ReactElement } from 'react';
import type { Remote } from '../workspace/layout';
import { useWorkspaceValue } from '../workspace/use-workspace';
import { optionsOf } from './accounts';

interface RemoteLayerProps extends Omit<RemoteLineProps, 'table' | 'error' | 'y'> {
  remote: Remote;
}

/** A `RemoteLine` that opens its table once the workspace may, and until then says why it is empty. */
export function RemoteLayer({ remote, follow, ...style }: RemoteLayerProps): ReactElement {
  const password = useWorkspaceValue((workspace) => workspace.passwordFor(remote));
  const isPaused = useWorkspaceValue((workspace) => workspace.isPaused);
  const isAllowed = password !== undefined;
  const { data: table, error } = useClickHouse(isAllowed ? optionsOf(remote, password) : undefined);

  return (
    <>
      <RemoteLine
        {...style}
        table={table}
        error={error}
        y={remote.y}
        follow={follow && !isPaused}
      />
      {!isAllowed && (
        <p className="unopened" role="status">
          Not connected to {remote.url}
        </p>
      )}
    </>
  );
}
