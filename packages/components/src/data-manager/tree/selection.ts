import type { Row } from './rows';

export interface Selection {
  /** The row that the keys act on. */
  activeId?: string;
  /** Where a range begins. */
  anchorId?: string;
  ids: ReadonlySet<string>;
}

type Modifiers = Partial<Pick<KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>>;

export function only(id?: string): Selection {
  return { activeId: id, anchorId: id, ids: new Set(id === undefined ? [] : [id]) };
}

/** The selection after a click on a row, or a move to it. */
export function selecting(
  selection: Selection,
  rows: readonly Row[],
  id: string,
  { shiftKey, ctrlKey, metaKey }: Modifiers,
): Selection {
  const indexOf = (wanted?: string): number => rows.findIndex(({ node }) => node.id === wanted);
  const ends = [indexOf(selection.anchorId), indexOf(id)];
  if (shiftKey && ends[0] >= 0) {
    const range = rows.slice(Math.min(...ends), Math.max(...ends) + 1);
    return { ...selection, activeId: id, ids: new Set(range.map(({ node }) => node.id)) };
  }
  if (!ctrlKey && !metaKey) return only(id);
  const ids = new Set(selection.ids);
  if (!ids.delete(id)) ids.add(id);
  return { activeId: id, anchorId: id, ids };
}

const PAGE = 10;

/** The index of the row to which a key moves from `index`, if it is a key that moves. */
export function destinationOf(
  key: string,
  rows: readonly Row[],
  index: number,
): number | undefined {
  const row = index < 0 ? undefined : rows[index];
  const parent = rows.findIndex(({ node }) => node.id === row?.parentId);
  const destination = new Map([
    ['ArrowDown', index + 1],
    ['ArrowUp', index - 1],
    ['ArrowRight', row?.isExpanded ? index + 1 : index],
    ['ArrowLeft', parent < 0 ? index : parent],
    ['PageDown', index + PAGE],
    ['PageUp', index - PAGE],
    ['Home', 0],
    ['End', rows.length - 1],
  ]).get(key);
  return destination === undefined
    ? undefined
    : Math.max(0, Math.min(rows.length - 1, destination));
}
