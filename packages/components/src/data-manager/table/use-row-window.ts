import { type RefObject, useEffect, useRef, useState } from 'react';
import { useCommitEffect } from '../../plot/use-commit-effect';
import type { Sheet } from './sheet';

export const ROW_HEIGHT = 24;
/** Well below what any browser allows an element, and where a float still holds every pixel. */
const MOST_PIXELS = 4_000_000;

export interface RowWindow {
  /** The first row on show. */
  top: number;
  /** How many rows fit whole under the headings. */
  pageLength: number;
  /** The height of the window, and of what is scrolled in it; both 0 until they are measured. */
  height: number;
  scrollHeight: number;
  /** Scrolls as little as will show the row. */
  reveal: (row: number) => void;
  /** Puts the row at the top, or as near it as the end allows. */
  scrollTo: (row: number) => void;
}

function useClientHeight(scroller: RefObject<HTMLElement | null>): number {
  const [height, setHeight] = useState(0);
  useCommitEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    setHeight(element.clientHeight);
    const observer = new ResizeObserver(() => setHeight(element.clientHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [scroller]);
  return height;
}

/**
 * Which rows are on show. The row number is the truth and the scroll bar only follows it, since a
 * long table has many rows to each of its pixels. A window moved to the end stays at the end.
 */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  { firstRow, endRow }: Sheet,
): RowWindow {
  const height = useClientHeight(scroller);
  const [wanted, setWanted] = useState(0);
  const pageLength = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1);
  const hiddenCount = Math.max(0, endRow - firstRow - pageLength);
  const lastTop = firstRow + hiddenCount;
  const top = Math.max(firstRow, Math.min(wanted, lastTop));
  const travel = Math.min(MOST_PIXELS, hiddenCount * ROW_HEIGHT);
  const isCompressed = travel === MOST_PIXELS;
  /** The `scrollTop` that `top` already accounts for. */
  const knownPixel = useRef(0);
  const wheelRest = useRef(0);

  const orEnd = (row: number): number =>
    row >= lastTop && hiddenCount > 0 ? Infinity : Math.max(firstRow, row);
  const rowAt = (pixel: number): number =>
    pixel > travel - 1 ? lastTop : firstRow + Math.round((pixel / travel) * hiddenCount);

  useCommitEffect(() => {
    const element = scroller.current;
    const isScrollPending = element?.scrollTop !== knownPixel.current;
    if (!element || isScrollPending || rowAt(element.scrollTop) === top) return;
    element.scrollTop = ((top - firstRow) / hiddenCount) * travel;
    knownPixel.current = element.scrollTop;
  });

  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    function onScroll(this: HTMLElement): void {
      if (this.scrollTop === knownPixel.current) return;
      knownPixel.current = this.scrollTop;
      setWanted(orEnd(rowAt(this.scrollTop)));
    }
    function onWheel(event: WheelEvent): void {
      const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey } = event;
      const isAtLimit = top === (deltaY < 0 ? firstRow : lastTop);
      if (ctrlKey || shiftKey || Math.abs(deltaX) > Math.abs(deltaY) || isAtLimit) return;
      event.preventDefault();
      const rows = wheelRest.current + deltaY * [1 / ROW_HEIGHT, 1, pageLength][deltaMode];
      wheelRest.current = rows % 1;
      setWanted((row) => orEnd(Math.max(firstRow, Math.min(row, lastTop)) + Math.trunc(rows)));
    }
    element.addEventListener('scroll', onScroll);
    if (isCompressed) element.addEventListener('wheel', onWheel, { passive: false });
    return () => {
      element.removeEventListener('scroll', onScroll);
      element.removeEventListener('wheel', onWheel);
    };
  });

  const scrollTo = (row: number): void => setWanted(orEnd(row));
  function reveal(row: number): void {
    if (row >= top + pageLength) scrollTo(row - pageLength + 1);
    else if (row < endRow - 1) setWanted(Math.min(row, top));
    else scrollTo(top);
  }
  return { top, pageLength, height, scrollHeight: height && height + travel, reveal, scrollTo };
}
