import type { RemoteTable } from '@graticule/core';
import { type ReactElement, useState } from 'react';
import { messageOf } from '../frame/shell';
import { FOLLOW } from '../layers/remote';
import { optionsOf, remotesOf } from '../remote/accounts';
import { parseAddress } from '../remote/address';
import { useOpening } from '../remote/use-opening';
import { type LayerSpec, newLayer, newPlot } from '../workspace/layout';
import { addLayer, addPlots } from '../workspace/layout-edits';
import { useWorkspace } from '../workspace/use-workspace';
import type { Workspace } from '../workspace/workspace';
import { ColumnChoices } from './ColumnChoices';
import { Dialog, Form } from './Dialog';
import { PlaceField } from './PlaceField';
import { type ServerEntry, ServerFields } from './ServerFields';
import { SettingField } from './SettingField';

interface ServerDialogProps {
  onPlot: () => void;
  onClose: () => void;
}

/** The last table that is connected, since more of its columns are most often wanted. */
function firstEntry(workspace: Workspace): ServerEntry {
  for (const remote of remotesOf(workspace.shown).reverse()) {
    const { url, table, x, user } = remote;
    const password = workspace.passwordFor(remote);
    if (password !== undefined) return { url, table, x, user, password };
  }
  return { url: '', table: '', x: '', user: '', password: '' };
}

/** A user and a password in the address move to their own fields. */
function tidied(entry: ServerEntry): ServerEntry {
  const { url, user, password } = parseAddress(entry.url);
  return { ...entry, url, user: user || entry.user, password: password || entry.password };
}

function layerOf(entry: ServerEntry, isTime: boolean, y: string, follow: boolean): LayerSpec {
  const { password, ...table } = entry;
  const remote = { ...table, y, isTime, needsPassword: password !== '' };
  return { ...newLayer('remote', {}, { server: { follow } }), remote };
}

function plottableNames({ columns, x }: RemoteTable): string[] {
  return columns.map(({ name }) => name).filter((name) => name !== x.name);
}

export function ServerDialog({ onPlot, onClose }: ServerDialogProps): ReactElement {
  const workspace = useWorkspace();
  const [entry, setEntry] = useState(() => firstEntry(workspace));
  const [table, setTable] = useState<RemoteTable>();
  const [chosen, setChosen] = useState<string[]>([]);
  const [plotId, setPlotId] = useState('');
  const [follow, setFollow] = useState(false);
  const { isBusy, problem, open, reset } = useOpening();

  function edit(next: ServerEntry): void {
    setEntry(next);
    setTable(undefined);
    reset();
  }

  async function connect(): Promise<void> {
    const tidy = tidied(entry);
    setEntry(tidy);
    const opened = await open(optionsOf(tidy, tidy.password));
    if (!opened) return;
    if (plottableNames(opened).length === 0)
      throw new Error(`${tidy.table} has no column of numbers or times besides ${tidy.x}.`);
    setChosen([]);
    setTable(opened);
  }

  function choose(names: string[]): void {
    setChosen(names);
    reset();
  }

  function plot({ x }: RemoteTable): void {
    if (chosen.length === 0) return reset('Choose a column.');
    workspace.signIn(entry, entry.password);
    for (const y of chosen) {
      const layer = layerOf(entry, x.kind === 'time', y, follow);
      workspace.change(plotId ? addLayer(plotId, layer) : addPlots([newPlot([layer])]));
    }
    onPlot();
    onClose();
  }

  function submit(): void {
    if (table) plot(table);
    else connect().catch((error: unknown) => reset(messageOf(error)));
  }

  const connectAction = isBusy ? 'Connecting…' : 'Connect';
  return (
    <Dialog title="Connect to a ClickHouse server" onClose={onClose}>
      <Form
        action={table ? 'Plot' : connectAction}
        problem={problem}
        onSubmit={submit}
        onCancel={onClose}
      >
        <ServerFields entry={entry} onChange={edit} />
        {table && (
          <>
            <ColumnChoices names={plottableNames(table)} chosen={chosen} onChange={choose} />
            <PlaceField plotId={plotId} onChange={setPlotId} />
            <SettingField
              setting={FOLLOW}
              value={follow}
              onChange={(value) => setFollow(value === true)}
            />
          </>
        )}
      </Form>
    </Dialog>
  );
}
