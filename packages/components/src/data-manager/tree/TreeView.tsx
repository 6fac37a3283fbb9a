import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Command } from '../controls/Menu';
import { Panel } from '../controls/Panel';
import { TextField } from '../controls/TextField';
import type { TreeNode } from './nodes';
import { type Row, rowsOf, searched } from './rows';
import { destinationOf, only, selecting, type Selection } from './selection';
import { ROW_HEIGHT, TREE_CSS } from './styles';
import { TreeRow } from './TreeRow';
import type { TreeModel } from './use-tree-model';

interface TreeViewProps {
  model: TreeModel;
  selection: Selection;
  onSelectionChange: (selection: Selection) => void;
  /** A command's shortcut works on the active row; that of Enter also on a double click. */
  commandsOf: (node: TreeNode) => readonly (readonly Command[])[];
  emptyText: string;
}

/** A search field over a tree that renders only the rows in view. */
export function TreeView(props: TreeViewProps): ReactElement {
  const { model, selection, onSelectionChange, commandsOf } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [menuId, setMenuId] = useState<string>();

  const rows = useMemo(() => {
    const isSearching = query.trim() !== '';
    const isOpen = (node: TreeNode): boolean =>
      opened.get(node.id) ?? (node.type === 'group' || isSearching);
    return rowsOf(searched(model.groups, query), isOpen);
  }, [model.groups, query, opened]);
  const activeIndex = rows.findIndex(({ node }) => node.id === selection.activeId);
  const active = activeIndex < 0 ? undefined : rows[activeIndex];

  // eslint-disable-next-line react-hooks/incompatible-library -- nothing of it is memoised
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    useFlushSync: false,
    // The active row stays, as the tree points to it.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(0, activeIndex)])].sort(
        (a, b) => a - b,
      ),
  });
  useEffect(() => {
    if (activeIndex >= 0) virtualizer.scrollToIndex(activeIndex);
  }, [virtualizer, activeIndex]);

  function toggle({ node, isExpanded }: Row): void {
    if (isExpanded !== undefined) setOpened(new Map(opened).set(node.id, !isExpanded));
  }

  function commandFor(row: Row, key: string): (() => void) | undefined {
    const command = commandsOf(row.node)
      .flat()
      .find(({ shortcut }) => shortcut === key);
    return command?.onAction ?? (key === 'Enter' ? () => toggle(row) : undefined);
  }

  function actionOf({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
    if (active?.isExpanded === false && key === 'ArrowRight') return () => toggle(active);
    if (active?.isExpanded && key === 'ArrowLeft') return () => toggle(active);
    const destination = destinationOf(key, rows, activeIndex);
    if (destination !== undefined)
      return () =>
        onSelectionChange(selecting(selection, rows, rows[destination].node.id, { shiftKey }));
    if (!active) return undefined;
    const opensMenu = key === ' ' || key === 'ContextMenu' || (shiftKey && key === 'F10');
    if (opensMenu) return () => setMenuId(active.node.id);
    return commandFor(active, key === 'Backspace' ? 'Delete' : key);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // A menu's keys arrive here too, through its portal.
    const action = event.currentTarget.contains(event.target as Node) ? actionOf(event) : undefined;
    if (!action) return;
    event.preventDefault();
    action();
  }

  function renderRow({ index, start }: { index: number; start: number }): ReactElement {
    const row = rows[index];
    const { node } = row;
    return (
      <TreeRow
        key={node.id}
        id={`${id}-${index}`}
        row={row}
        top={start}
        status={model.statusOf(node)}
        isActive={row === active}
        isSelected={selection.ids.has(node.id)}
        commands={commandsOf(node)}
        isMenuOpen={menuId === node.id}
        onMenuChange={(isOpen) => {
          if (isOpen && !selection.ids.has(node.id)) onSelectionChange(only(node.id));
          setMenuId(isOpen ? node.id : undefined);
        }}
        onSelect={(event) => onSelectionChange(selecting(selection, rows, node.id, event))}
        onToggle={() => toggle(row)}
        onOpen={() => commandFor(row, 'Enter')?.()}
      />
    );
  }

  return (
    <Panel css={TREE_CSS} className="graticule-tree-frame">
      <TextField
        label="Search the data"
        isLabelHidden
        type="search"
        placeholder="Search by name, kind or unit"
        value={query}
        onChange={(typed) => {
          setQuery(typed);
          setOpened(new Map());
        }}
      />
      {rows.length === 0 ? (
        <p className="graticule-muted">
          {model.groups.length > 0 ? 'Nothing matches.' : props.emptyText}
        </p>
      ) : (
        <div
          ref={scroller}
          role="tree"
          className="graticule-tree"
          tabIndex={0}
          aria-label="Data"
          aria-multiselectable
          aria-activedescendant={active && `${id}-${activeIndex}`}
          onKeyDown={onKeyDown}
          onFocus={({ currentTarget }) => {
            if (!active && currentTarget.matches(':focus-visible'))
              onSelectionChange(only(rows[0].node.id));
          }}
        >
          <div ref={(list) => list?.style.setProperty('height', `${rows.length * ROW_HEIGHT}px`)}>
            {virtualizer.getVirtualItems().map(renderRow)}
          </div>
        </div>
      )}
    </Panel>
  );
}
