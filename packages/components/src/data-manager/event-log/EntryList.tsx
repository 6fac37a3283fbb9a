import { type ReactElement, useRef } from 'react';
import {
  ListBox,
  ListBoxItem,
  ListLayout,
  type Selection,
  Virtualizer,
} from 'react-aria-components';
import { readClock } from '../../axes/wall-clock';
import { useCommitEffect } from '../../plot/use-commit-effect';
import type { LogRow } from './log-rows';
import { ENTRY_HEIGHT } from './styles';

const MS_IN_MINUTE = 60_000;
const LAYOUT = { rowSize: ENTRY_HEIGHT };

interface EntryListProps {
  rows: readonly LogRow[];
  selected: LogRow | undefined;
  emptyText: string;
  onSelect: (row: LogRow) => void;
}

function Entry({ row }: { row: LogRow }): ReactElement {
  const { level, time, monitor, description } = row.entry;
  const local = time - new Date(time).getTimezoneOffset() * MS_IN_MINUTE;
  const { date, clock } = readClock(local, 'UTC');
  return (
    <>
      <span data-level={level}>{level}</span>{' '}
      <time className="graticule-muted" dateTime={new Date(time).toISOString()}>
        <span>{date} </span>
        {clock.slice(0, -'.000'.length)}
      </time>{' '}
      <span className="graticule-log-text" title={`${monitor}: ${description}`}>
        <strong>{monitor}</strong> {description}
      </span>{' '}
      <span className="graticule-muted">{row.span}</span>
    </>
  );
}

export function EntryList(props: EntryListProps): ReactElement {
  const { rows, selected, emptyText, onSelect } = props;
  const list = useRef<HTMLDivElement>(null);
  const newest = useRef<number>(undefined);

  // New entries come at the top, and must not push away the older ones that someone is reading.
  useCommitEffect(() => {
    const arrivals = rows.findIndex(({ id }) => id === newest.current);
    newest.current = rows.at(0)?.id;
    if (list.current && list.current.scrollTop > 0 && arrivals > 0)
      list.current.scrollTop += arrivals * ENTRY_HEIGHT;
  });

  function select(keys: Selection): void {
    // Pressing the selected entry would clear it; here that selects it again.
    const row = rows.find(({ id }) => keys !== 'all' && keys.has(id)) ?? selected;
    if (row) onSelect(row);
  }

  return (
    <Virtualizer layout={ListLayout} layoutOptions={LAYOUT}>
      <ListBox
        ref={list}
        aria-label="Events, the newest first"
        className="graticule-log-entries"
        selectionMode="single"
        escapeKeyBehavior="none"
        items={rows}
        selectedKeys={selected ? [selected.id] : []}
        onSelectionChange={select}
        renderEmptyState={() => <p className="graticule-muted">{emptyText}</p>}
      >
        {(row) => (
          <ListBoxItem className="graticule-log-entry" textValue={row.entry.description}>
            <Entry row={row} />
          </ListBoxItem>
        )}
      </ListBox>
    </Virtualizer>
  );
}
