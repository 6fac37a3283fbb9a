import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type RefObject,
  useId,
} from 'react';
import { useCommitEffect } from '../../plot/use-commit-effect';
import { type CellFormat, cellText } from './format';
import { blockOf, type Cell, type Selection } from './selection';
import type { Sheet } from './sheet';
import type { RowWindow } from './use-row-window';

const DIGIT_WIDTH = 8;
const PADDING = 18;
const TIME_LENGTH = 21;
const LONGEST_HEADING = 32;
/** A sign, a point, and leading zeros or an exponent. */
const BESIDE_THE_DIGITS = 5;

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

function widthOf(sheet: Sheet, index: number, { digits }: CellFormat): number {
  const { name, unit, kind } = sheet.column(index);
  const heading = Math.min(LONGEST_HEADING, name.length + (unit ? unit.length + 1 : 0));
  const cell = kind === 'time' ? TIME_LENGTH : digits + BESIDE_THE_DIGITS;
  return Math.max(heading, cell) * DIGIT_WIDTH + PADDING;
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
  const gutter = (Math.max(3, String(endRow).length) + (rowNote ? 14 : 0)) * DIGIT_WIDTH + PADDING;
  const widths = Array.from({ length: columnCount }, (_, index) => widthOf(sheet, index, format));
  // eslint-disable-next-line react-hooks/incompatible-library -- its values stay in this component
  const virtualizer = useVirtualizer({
    horizontal: true,
    count: columnCount,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => widths[index],
    paddingStart: gutter,
    scrollPaddingStart: gutter,
    useFlushSync: false,
  });
  const layout = widths.join();
  const cursor = selection?.cursor;
  useCommitEffect(() => virtualizer.measure(), [virtualizer, layout]);
  useCommitEffect(() => {
    if (cursor?.column !== undefined) virtualizer.scrollToIndex(cursor.column);
  }, [virtualizer, cursor?.column]);

  const columns = virtualizer.getVirtualItems();
  const rowCount = Math.min(rows.pageLength + 1, endRow - rows.top);
  const shownRows = Array.from({ length: rowCount }, (_, i) => rows.top + i);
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
        {name} {unit && <span className="graticule-muted">{unit}</span>}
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
        <div
          role="presentation"
          style={{ width: virtualizer.getTotalSize(), height: rows.scrollHeight }}
        >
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
                  {rowNote ? `${row} · ${rowNote(row)}` : row}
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
