import { Column, Matrix, Scalar, type Source, StringValue } from '@graticule/core';
import type { ReactElement } from 'react';
import type { Command } from '../controls/Menu';
import { BindingForm } from '../forms/BindingForm';
import { ItemForm } from '../forms/ItemForm';
import { MonitorForm } from '../forms/MonitorForm';
import { PluginForm } from '../forms/PluginForm';
import { ValueForm } from '../forms/ValueForm';
import { DataTable } from '../table/DataTable';
import type { ItemNode, TreeNode } from '../tree/nodes';
import type { Desk } from './desk';
import { duplicate } from './edits';
import { exportObjects } from './export-objects';
import { deleteItems } from './removal';

function editorOf({ store, forms, callbacks }: Desk, node: ItemNode): ReactElement | undefined {
  const { name, objects, state } = node.item;
  const common = { store, ...callbacks };
  if (node.derived || node.owner)
    return <PluginForm {...common} name={node.owner ?? name} forms={forms} />;
  if (node.monitor) return <MonitorForm {...common} name={name} />;
  if (node.binding) return <BindingForm {...common} name={name} subject={node.binding} />;
  const [object] = objects;
  const isValue = object instanceof Scalar || object instanceof StringValue;
  return isValue && state !== 'dormant' ? <ValueForm {...common} subject={object} /> : undefined;
}

function tableOf(nodes: readonly ItemNode[]): ReactElement | undefined {
  const objects = [...new Set(nodes.flatMap(({ item }) => item.objects))];
  const columns = objects.filter((object) => object instanceof Column);
  if (columns.length > 0) return <DataTable columns={columns} />;
  const matrix = objects.find((object) => object instanceof Matrix);
  return matrix && <DataTable matrix={matrix} />;
}

/** Viewing, exporting and deleting act on all of `chosen`; the rest on `node`. */
function itemCommands(desk: Desk, node: ItemNode, chosen: readonly ItemNode[]): Command[][] {
  const { store, open, attempt, callbacks } = desk;
  const { name } = node.item;
  const editor = editorOf(desk, node);
  const table = tableOf(chosen);
  const objects = chosen.flatMap(({ item }) => item.objects);
  const wholes = chosen.filter(({ owner }) => !owner).map(({ item }) => item.name);
  const title = chosen.length > 1 ? 'Selected data' : name;

  const edit = editor && {
    label: 'Edit…',
    shortcut: 'Enter',
    onAction: () => open({ title: `Edit ${node.owner ?? name}`, content: editor }),
  };
  const view = table && {
    label: 'View values',
    shortcut: editor ? undefined : 'Enter',
    onAction: () => open({ title, size: 'large', content: table }),
  };
  const save = objects.length > 0 && {
    label: 'Export as CSV',
    onAction: () =>
      attempt(() => {
        exportObjects(title, objects);
        return `Exported ${chosen.length > 1 ? 'the selection' : name}.`;
      }),
  };
  const first = [edit, view, save].flatMap((command): Command[] => (command ? [command] : []));
  if (node.owner) return [first];

  const renaming = (
    <ItemForm
      {...callbacks}
      isNew={false}
      suggestedName={name}
      onSubmit={(next) => store.rename(name, next)}
    />
  );
  function copy(): string {
    const made = duplicate(store, node);
    callbacks.onDone(made);
    return `Made ${made}.`;
  }
  return [
    first,
    [
      { label: 'Duplicate', onAction: () => attempt(copy) },
      {
        label: 'Rename…',
        shortcut: 'F2',
        onAction: () => open({ title: `Rename ${name}`, content: renaming }),
      },
      { label: 'Delete', shortcut: 'Delete', onAction: () => deleteItems(desk, wholes) },
    ],
  ];
}

function sourceCommands(source: Source): Command[] {
  if (!source.canChange) return [];
  return [
    // A failure shows as the source's state.
    { label: 'Read again', onAction: () => void source.refresh().catch(() => undefined) },
    source.isPaused
      ? { label: 'Resume', onAction: () => source.resume() }
      : { label: 'Pause', onAction: () => source.pause() },
  ];
}

export function nodeCommands(
  desk: Desk,
  node: TreeNode,
  selected: readonly ItemNode[],
): Command[][] {
  if (node.type === 'group') return [];
  if (node.type === 'source') return [sourceCommands(node.source)];
  if (node.type === 'item')
    return itemCommands(desk, node, selected.includes(node) ? selected : [node]);
  const subject = { source: node.source, field: node.field.name, kind: node.field.kind };
  const content = <BindingForm store={desk.store} subject={subject} {...desk.callbacks} />;
  const add = (): void => desk.open({ title: `Add ${node.label}`, content });
  return [[{ label: 'Add to the data…', shortcut: 'Enter', onAction: add }]];
}
