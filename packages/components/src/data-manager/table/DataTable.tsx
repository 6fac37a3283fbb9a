'use client';

import type { Grid, Store } from '@graticule/core';
import { useOptionalStore } from '@graticule/hooks';
import { type CSSProperties, type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { Button } from '../controls/Button';
import { ErrorLine } from '../controls/ErrorLine';
import { Panel } from '../controls/Panel';
import { TextField } from '../controls/TextField';
import { counted } from '../counted';
import { useCopy } from '../use-copy';
import { blockText, cellCountOf } from './block-text';
import { Cells } from './Cells';
import { formatOf } from './format';
import { blockOf, type Cell, cellAfterKey, type Selection, spanning, within } from './selection';

import { TABLE_CSS } from './styles';
import { useRowWindow } from './use-row-window';
import { type TableColumns, useSheet } from './use-sheet';

/** The props of `DataTable`. */
export interface DataTableProps {
  /** Arrays, `Column`s or names. The keys of a record are the headings. */
  columns?: TableColumns;
  /** A grid, a `Matrix` or its name, shown in place of columns. */
  matrix?: Grid | string;
  /** Where names are found. Default: the nearest `StoreProvider`'s. */
  store?: Store;
  /** The significant digits on show, from 1 to 17. Default 10. A copy has them all. */
  digits?: number;
  /** The zone in which times are shown. Default `UTC`. */
  timeZone?: string;
  /** Whether the count of rows, "Go to row" and "Copy" stand under it. Default `true`. */
  footer?: boolean;
  /** Default `Data`. */
  'aria-label'?: string;
  /** For the outermost element. */
  className?: string;
  /** It fills a parent that has a height, and otherwise shows 11 rows. */
  style?: CSSProperties;
}

/** Columns or a matrix as a live table of any length, which is read, selected and copied as a spreadsheet is. */
export function DataTable(props: DataTableProps): ReactElement {
  const { columns = [], matrix, footer = true, className = '', style } = props;
  const { sheet, error } = useSheet(columns, matrix, useOptionalStore(props.store));
  const { format, problem } = formatOf(props);
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useRowWindow(scroller, sheet);
  const [chosen, setChosen] = useState<Selection>();
  const [sought, setSought] = useState('');
  const { note, copy } = useCopy();

  const rowCount = sheet.endRow - sheet.firstRow;
  const selection =
    chosen && rowCount > 0
      ? { anchor: within(sheet, chosen.anchor), cursor: within(sheet, chosen.cursor) }
      : undefined;
  const cursor = selection?.cursor ?? { row: rows.top, column: 0 };
  const everything = spanning(sheet, { row: -1, column: -1 });

  function moveTo(target: Cell, isExtending: boolean): void {
    const next = within(sheet, target);
    setChosen({ anchor: isExtending ? (selection?.anchor ?? cursor) : next, cursor: next });
    rows.reveal(next.row);
  }

  function point(cell: Cell, isExtending: boolean): void {
    const span = spanning(sheet, cell);
    const anchor = isExtending && selection ? selection.anchor : span.anchor;
    setChosen({ anchor, cursor: span.cursor });
  }

  function copySelection(): void {
    const block = blockOf(selection ?? everything);
    copy(() => blockText(sheet, block), `Copied ${counted(cellCountOf(block), 'cell')}.`);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (rowCount === 0 || event.altKey) return;
    const target = cellAfterKey(event, cursor, rows.pageLength);
    const command = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : undefined;
    if (target) moveTo(target, event.shiftKey);
    else if (command === 'a') setChosen(everything);
    else if (command === 'c') copySelection();
    else return;
    event.preventDefault();
  }

  function seek(text: string): void {
    setSought(text);
    const row = Math.floor(Number(text.replace(/[\s,_]/g, '') || NaN));
    if (Number.isNaN(row)) return;
    const next = within(sheet, { row, column: cursor.column });
    setChosen({ anchor: next, cursor: next });
    rows.scrollTo(next.row);
  }

  function enterGrid(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    seek(sought);
    scroller.current?.focus();
  }

  return (
    <Panel css={TABLE_CSS} className={`graticule-table ${className}`} style={style}>
      <ErrorLine error={error ?? problem} />
      <Cells
        label={props['aria-label'] ?? 'Data'}
        onFocus={() => setChosen((known) => known ?? { anchor: cursor, cursor })}
        onPoint={point}
        {...{ sheet, format, scroller, rows, selection, onKeyDown }}
      />
      {footer && (
        <div className="graticule-table-footer" onKeyDownCapture={enterGrid}>
          <span className="graticule-muted">
            {rowCount === 0 ? 'No rows' : counted(rowCount, 'row')}
          </span>
          <span role="status">{note}</span>
          <TextField
            label="Go to row"
            isLabelHidden
            placeholder="Go to row"
            isDisabled={rowCount === 0}
            value={sought}
            onChange={seek}
          />
          <Button isDisabled={rowCount === 0} onPress={copySelection}>
            {selection ? 'Copy' : 'Copy all'}
          </Button>
        </div>
      )}
    </Panel>
  );
}
