import {
  equationPlugin,
  fitPlugin,
  gradientPlugin,
  histogramPlugin,
  passFilterPlugin,
  type Plugin,
  sequencePlugin,
  spectrumPlugin,
} from '@graticule/core';
import { type ReactElement, useSyncExternalStore } from 'react';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { type Command, Menu } from '../controls/Menu';
import { EventLog } from '../event-log/EventLog';
import { mainInputOf } from '../forms/inputs';
import { MonitorForm } from '../forms/MonitorForm';
import { PluginForm } from '../forms/PluginForm';
import { ValueForm } from '../forms/ValueForm';
import { inWords, titleOf } from '../names';
import { PluginList } from '../PluginList';
import { formatBytes } from '../tree/describe';
import { usePolled } from '../use-polled';
import type { WizardResult } from '../wizard/add-plan';
import { DataWizard } from '../wizard/DataWizard';
import type { Desk, Task } from './desk';
import { exportObjects } from './export-objects';
import { purgeUnused } from './removal';

interface ManagerBarProps {
  desk: Desk;
  /** The selected column, which a new object reads unless another is chosen. */
  column: string | undefined;
  onImport: (result: WizardResult) => void;
}

function inputsFor(plugin: Plugin, column: string | undefined): Record<string, unknown> {
  const main = mainInputOf(plugin);
  return main === undefined ? {} : { [main]: column };
}

function newCommands({ desk, column, onImport }: ManagerBarProps): Command[][] {
  const { store, forms, open, callbacks } = desk;
  const common = { store, ...callbacks };
  const command = (label: string, task: Task): Command => ({
    label: `${label}…`,
    onAction: () => open(task),
  });
  const taskOf = (plugin: Plugin): Task => ({
    title: titleOf(plugin),
    content: (
      <PluginForm {...common} {...{ plugin, forms }} defaultInputs={inputsFor(plugin, column)} />
    ),
  });
  const ofPlugin = (plugin: Plugin): Command => command(titleOf(plugin), taskOf(plugin));
  const ofForm = (title: string, content: ReactElement): Command =>
    command(title, { title, content });

  const wizard = <DataWizard store={store} onDone={onImport} onCancel={callbacks.onCancel} />;
  const list = <PluginList store={store} autoFocus onSelect={(plugin) => open(taskOf(plugin))} />;
  return [
    [command('From a file', { title: 'Read a file', size: 'large', content: wizard })],
    [
      ...[equationPlugin, fitPlugin, passFilterPlugin, spectrumPlugin, histogramPlugin].map(
        ofPlugin,
      ),
      command('From any plugin', { title: 'Plugins', content: list }),
    ],
    [
      ...[sequencePlugin, gradientPlugin].map(ofPlugin),
      ofForm('Scalar', <ValueForm {...common} subject="scalar" />),
      ofForm('String', <ValueForm {...common} subject="string" />),
    ],
    [ofForm('Monitor', <MonitorForm {...common} />)],
  ];
}

function storeCommands(desk: Desk): Command[][] {
  const { store, open, attempt } = desk;
  const log = <EventLog store={store} />;
  const isEmpty = store.names.length === 0;
  function exportAll(): string {
    exportObjects(
      'data',
      store.names.map((name) => store.get(name)),
    );
    return 'Exported everything.';
  }
  function forget(): string {
    store.clearHistory();
    return 'Cleared the history, which frees what was deleted.';
  }
  return [
    [
      {
        label: 'Event log',
        onAction: () => open({ title: 'Event log', size: 'large', content: log }),
      },
      { label: 'Export all as CSV', isDisabled: isEmpty, onAction: () => attempt(exportAll) },
    ],
    [
      { label: 'Purge unused…', isDisabled: isEmpty, onAction: () => purgeUnused(desk) },
      {
        label: 'Clear the undo history',
        isDisabled: !store.canUndo && !store.canRedo,
        onAction: () => attempt(forget),
      },
    ],
  ];
}

export function travel({ store, attempt }: Desk, way: 'undo' | 'redo'): void {
  attempt(() => {
    if (!store[way]()) return `There is nothing to ${way}.`;
    return way === 'undo' ? 'Undone.' : 'Redone.';
  });
}

export function ManagerBar(props: ManagerBarProps): ReactElement {
  const { desk } = props;
  const { store } = desk;
  const memory = usePolled(() => formatBytes(store.byteLength));
  // A transaction enters the history after its last edit, and clearing the history is no edit.
  const readHistory = (): string => `${store.canUndo ? 'undo' : ''} ${store.canRedo ? 'redo' : ''}`;
  const history = useSyncExternalStore(store.subscribe, readHistory, readHistory);
  return (
    <div className="graticule-manager-bar">
      <Menu groups={newCommands(props)}>
        <Button>
          <Icon name="plus" />
          New
        </Button>
      </Menu>
      {(['undo', 'redo'] as const).map((way) => (
        <Button
          key={way}
          variant="quiet"
          aria-label={inWords(way)}
          isDisabled={!history.includes(way)}
          onPress={() => travel(desk, way)}
        >
          <Icon name={way} />
        </Button>
      ))}
      <span className="graticule-hint">{memory} in memory</span>
      <Menu groups={storeCommands(desk)}>
        <Button variant="quiet" aria-label="More">
          <Icon name="more" />
        </Button>
      </Menu>
    </div>
  );
}
