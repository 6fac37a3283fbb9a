'use client';

import type { EventLevel, LogEntry, Store } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import { type CSSProperties, type ReactElement, useState } from 'react';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { Panel } from '../controls/Panel';
import { TextField } from '../controls/TextField';
import { useIsHydrated } from '../controls/use-is-hydrated';
import { counted } from '../counted';
import { useLive } from '../use-live';
import { EntryList } from './EntryList';
import { rowOf } from './log-rows';
import { EVENT_LOG_CSS } from './styles';

/** The props of `EventLog`. */
export interface EventLogProps {
  /** Default: the nearest `StoreProvider`'s. */
  store?: Store;
  /** Called when an entry is pressed. An event's rows are from its `start` up to its `end`. */
  onSelect?: (entry: LogEntry) => void;
  /** For the outermost element. */
  className?: string;
  /** It fills a parent that has a height, and otherwise shows 8 entries. */
  style?: CSSProperties;
}

const LEVELS = [
  ['error', 'Errors'],
  ['warning', 'Warnings'],
  ['notice', 'Notices'],
] as const;

/** A store's log as it grows, the newest first, to be filtered by level and by text. */
export function EventLog(props: EventLogProps): ReactElement {
  const { onSelect, className = '', style } = props;
  const { log } = useStore(props.store);
  useLive([log]);
  const isHydrated = useIsHydrated();
  const [levels, setLevels] = useState<Record<EventLevel, boolean>>({
    error: true,
    warning: true,
    notice: true,
  });
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<LogEntry>();

  const { entries } = log;
  const words = search.toLowerCase().split(/\s+/);
  function isShown({ level, monitor, description }: LogEntry): boolean {
    const text = `${monitor} ${description}`.toLowerCase();
    return levels[level] && words.every((word) => text.includes(word));
  }
  const rows = entries.filter(isShown).map(rowOf).reverse();
  const selected = rows.find(({ entry }) => entry === chosen);
  const total = counted(entries.length, 'entry', 'entries');

  return (
    <Panel css={EVENT_LOG_CSS} className={`graticule-log ${className}`} style={style}>
      <div className="graticule-log-tools">
        <TextField
          label="Filter events"
          isLabelHidden
          type="search"
          placeholder="Filter"
          value={search}
          onChange={setSearch}
        />
        {LEVELS.map(([level, label]) => (
          <Checkbox
            key={level}
            label={label}
            value={levels[level]}
            onChange={(isOn) => setLevels({ ...levels, [level]: isOn })}
          />
        ))}
        <span className="graticule-muted">
          {rows.length < entries.length ? `${rows.length.toLocaleString('en')} of ${total}` : total}
        </span>
        <Button isDisabled={entries.length === 0} onPress={() => log.clear()}>
          Clear
        </Button>
      </div>
      {isHydrated && (
        <EntryList
          rows={rows}
          selected={selected}
          emptyText={entries.length === 0 ? 'No events.' : 'No event matches.'}
          onSelect={({ entry }) => {
            setChosen(entry);
            onSelect?.(entry);
          }}
        />
      )}
      {selected && (
        <p className="graticule-hint">
          {selected.entry.monitor}: {selected.entry.description}{' '}
          {selected.span && `(${selected.span})`}
        </p>
      )}
    </Panel>
  );
}
