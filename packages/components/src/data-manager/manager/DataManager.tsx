'use client';

import { Column } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useRef,
  useState,
} from 'react';
import { Dialog } from '../controls/Dialog';
import { ErrorLine } from '../controls/ErrorLine';
import type { Command } from '../controls/Menu';
import { Panel } from '../controls/Panel';
import type { PluginForms } from '../forms/PluginForm';
import { actionCommands, type DataTreeProps } from '../tree/DataTree';
import { type ItemNode, itemNodes, type TreeNode } from '../tree/nodes';
import { only } from '../tree/selection';
import { TreeView } from '../tree/TreeView';
import { useTreeModel } from '../tree/use-tree-model';
import type { WizardResult } from '../wizard/add-plan';
import type { Desk, Task } from './desk';
import { Details } from './Details';
import { ManagerBar, travel } from './ManagerBar';
import { nodeCommands } from './node-commands';
import { MANAGER_CSS } from './styles';

/** The props of `DataManager`. */
export interface DataManagerProps extends Omit<DataTreeProps, 'onSelect'> {
  /** Fields to show in place of a plugin's generated ones, by the plugin's name. */
  forms?: PluginForms;
  /** The objects that the application uses. A purge keeps them, and deleting one asks first. */
  inUse?: readonly string[];
  /** Called when the wizard has added a file's fields. Its source is the caller's to follow and to close. */
  onImport?: (result: WizardResult) => void;
  /** For the outermost element. */
  className?: string;
  /** For the outermost element. */
  style?: CSSProperties;
}

interface Note {
  text?: string;
  error?: unknown;
  /** The store's, when it was made. The next edit outdates it. */
  revision: number;
}

function allOf(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => [node, ...allOf(node.children)]);
}

/** Lists all that a store holds, and lets its user make, edit, inspect and delete it. It is as tall as its parent. */
export function DataManager(props: DataManagerProps): ReactElement {
  const { actions = [], forms, inUse = [], onImport, className = '', style } = props;
  const store = useStore(props.store);
  const model = useTreeModel(store, props.sources);
  const body = useRef<HTMLDivElement>(null);
  const [selection, setSelection] = useState(only);
  const [task, setTask] = useState<Task>();
  const [note, setNote] = useState<Note>();

  const selected = allOf(model.groups).filter(({ id }) => selection.ids.has(id));
  const selectedItems = selected.filter((node): node is ItemNode => node.type === 'item');
  const shown = selected.find(({ id, type }) => id === selection.activeId && type !== 'group');
  const column = selectedItems.find(({ item }) => item.objects[0] instanceof Column);

  // A deleted row takes the focus with it, as does a button that has been disabled.
  useEffect(() => {
    if (!note || task) return;
    const frame = requestAnimationFrame(() => {
      const focused = document.activeElement;
      if (focused !== document.body && !focused?.matches(':disabled')) return;
      const tree = body.current?.querySelector<HTMLElement>('[role=tree]');
      (tree ?? body.current?.parentElement?.querySelector('button'))?.focus();
    });
    return () => cancelAnimationFrame(frame);
  }, [note, task]);

  const goTo = (name: string): void =>
    setSelection(only(itemNodes(store).find(({ item }) => item.name === name)?.id));
  const close = (): void => setTask(undefined);
  const desk: Desk = {
    store,
    forms,
    inUse,
    open: setTask,
    callbacks: {
      onCancel: close,
      onDone(name) {
        close();
        goTo(name);
      },
    },
    attempt(action) {
      close();
      try {
        setNote({ text: action(), revision: store.revision });
      } catch (error) {
        setNote({ error, revision: store.revision });
      }
    },
  };
  const commandsOf = (node: TreeNode): Command[][] => [
    actionCommands(actions, node),
    ...nodeCommands(desk, node, selectedItems),
  ];

  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const isOwn = event.currentTarget.contains(target) && !target.matches('input');
    const key = event.key.toLowerCase();
    if (!isOwn || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    event.stopPropagation();
    travel(desk, key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  const current = note?.revision === store.revision ? note : undefined;
  return (
    <Panel css={MANAGER_CSS} className={`graticule-manager ${className}`} {...{ style, onKeyDown }}>
      <ManagerBar
        desk={desk}
        column={column?.item.name}
        onImport={(result) => {
          desk.callbacks.onDone(result.names[0]);
          onImport?.(result);
        }}
      />
      <div ref={body} className="graticule-manager-body">
        <TreeView
          {...{ model, selection, commandsOf }}
          onSelectionChange={setSelection}
          emptyText="There is no data yet. Choose New to read a file or to generate a column."
        />
        {!shown && model.groups.length > 0 && (
          <div className="graticule-details graticule-stack graticule-muted">
            Select an object to see its details.
          </div>
        )}
        {shown && (
          <Details
            desk={desk}
            node={shown}
            status={model.statusOf(shown)}
            commands={commandsOf(shown).slice(0, 2).flat()}
            onGoTo={goTo}
          />
        )}
      </div>
      <div className="graticule-manager-note">
        <div role="status" className="graticule-hint">
          {current?.text}
        </div>
        <ErrorLine error={current?.error} />
      </div>
      {task && (
        <Dialog
          key={task.title}
          title={task.title}
          size={task.size}
          role={task.role}
          onClose={close}
        >
          {task.content}
        </Dialog>
      )}
    </Panel>
  );
}
