import type { VirtualItem } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type RefObject,
  useId,
} from 'react';
import { type CellFormat, cellText } from './format';
import { blockOf, type Cell, type Selection } from './selection';
import type { Sheet, SheetColumn } from './sheet';
import { useColumnLayout } from './use-column-layout';
import type { RowWindow } from './use-row-window';

interface CellsProps {
  label: string;
  sheet: Sheet;
  format: CellFormat;
  scroller: RefObject<HTMLDivElement | null>;
  rows: RowWindow;
  /** `undefined` until the user has turned to the table. */
  selection: Selection | undefined;
  onFocus: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
  /** A heading is at a row of −1, and a row's number at a column of −1. */
  onPoint: (cell: Cell, isExtending: boolean) => void;
}

function headingOf({ name, unit }: SheetColumn): string {
  return unit ? `${name} (${unit})` : name;
}

function cellAt({ target }: PointerEvent): Cell | undefined {
  const { row, column } = (target as Element).closest<HTMLElement>('[data-row]')?.dataset ?? {};
  return row === undefined ? undefined : { row: Number(row), column: Number(column) };
}

/** The grid itself, of which only the cells on show exist. */
export function Cells(props: CellsProps): ReactElement {
  const { label, sheet, format, scroller, rows, selection, onFocus, onKeyDown, onPoint } = props;
  const { firstRow, endRow, columnCount, rowNote } = sheet;
  const id = useId();
  const cursor = selection?.cursor;
  const rowCount = Math.min(rows.pageLength + 1, endRow - rows.top);
  const shownRows = Array.from({ length: rowCount }, (_, i) => rows.top + i);
  const labelOf = (row: number): string => (rowNote ? `${row} (${rowNote(row)})` : String(row));

  function lengthOf(index: number): number {
    const column = sheet.column(index);
    const texts = shownRows.map((row) => cellText(column, row, format));
    return Math.max(headingOf(column).length + 1, ...texts.map(({ length }) => length));
  }
  const {
    shown: columns,
    gutter,
    width,
  } = useColumnLayout(scroller, {
    count: columnCount,
    gutterLength: Math.max(3, ...[...shownRows, endRow].map((row) => labelOf(row).length)),
    lengthOf,
    current: cursor?.column,
  });
  const block = selection && blockOf(selection);
  const isCursorShown =
    rows.scrollHeight > 0 &&
    shownRows.some((row) => row === cursor?.row) &&
    columns.some(({ index }) => index === cursor?.column);

  function place(row: number, { index, start, size }: VirtualItem): object {
    const style = { left: start, width: size };
    return { style, 'aria-colindex': index + 2, 'data-row': row, 'data-column': index };
  }

  function renderHeading(item: VirtualItem): ReactElement {
    const { name, unit } = sheet.column(item.index);
    return (
      <div key={item.index} role="columnheader" title={name} {...place(-1, item)}>
        {name} {unit && <span className="graticule-muted">({unit})</span>}
      </div>
    );
  }

  function renderCell(row: number, item: VirtualItem): ReactElement {
    const { index } = item;
    const column = sheet.column(index);
    const text = cellText(column, row, format);
    const isCursor = row === cursor?.row && index === cursor.column;
    const isSelected =
      block &&
      row >= block.top &&
      row <= block.bottom &&
      index >= block.left &&
      index <= block.right;
    return (
      <div
        key={index}
        role="gridcell"
        id={isCursor ? `${id}-${row}-${index}` : undefined}
        title={column.kind === 'category' ? text : undefined}
        className={text === 'NaN' ? 'graticule-muted' : undefined}
        aria-selected={isSelected ?? false}
        {...place(row, item)}
      >
        {text}
      </div>
    );
  }

  function point(event: PointerEvent, isExtending: boolean): void {
    const cell = cellAt(event);
    if (cell && event.buttons === 1) onPoint(cell, isExtending);
  }

  return (
    <div
      ref={scroller}
      role="grid"
      tabIndex={0}
      className="graticule-cells"
      aria-label={label}
      aria-rowcount={endRow - firstRow + 1}
      aria-colcount={columnCount + 1}
      aria-multiselectable
      aria-readonly
      aria-activedescendant={
        isCursorShown && cursor ? `${id}-${cursor.row}-${cursor.column}` : undefined
      }
      onPointerDown={(event) => point(event, event.shiftKey)}
      onPointerOver={(event) => event.currentTarget.matches(':active') && point(event, true)}
      {...{ onFocus, onKeyDown }}
    >
      {rows.scrollHeight > 0 && (
        <div role="presentation" style={{ width, height: rows.scrollHeight }}>
          <div role="rowgroup" style={{ height: rows.height }}>
            <div role="row" aria-rowindex={1}>
              <div role="columnheader" aria-colindex={1} style={{ width: gutter }}>
                Row
              </div>
              {columns.map(renderHeading)}
            </div>
            {shownRows.map((row, slot) => (
              <div key={slot} role="row" aria-rowindex={row - firstRow + 2}>
                <div
                  role="rowheader"
                  aria-colindex={1}
                  data-row={row}
                  data-column={-1}
                  style={{ width: gutter }}
                >
                  {labelOf(row)}
                </div>
                {columns.map((item) => renderCell(row, item))}
              </div>
            ))}
          </div>
        </div>
      )}
    </div>
  );
}
