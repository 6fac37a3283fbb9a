import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { type RefObject, useRef, useState } from 'react';
import { useCommitEffect } from '../../plot/use-commit-effect';

/** In characters. */
const NARROWEST = 8;
const WIDEST = 40;
/** In pixels: the cell's padding, and room for signs that are wider than a digit. */
const PADDING = 24;
const USUAL_DIGIT_WIDTH = 8;
const SCROLLING = ['wheel', 'pointerdown'];

interface ColumnsToLayOut {
  count: number;
  /** The characters in the longest of the rows' numbers. */
  gutterLength: number;
  /** The characters in the longest text that a column has on show. */
  lengthOf: (index: number) => number;
  /** The column that is scrolled into view whenever it changes. */
  current: number | undefined;
}

interface ColumnLayout {
  shown: VirtualItem[];
  gutter: number;
  width: number;
}

/** The columns on show. Each widens to fit what it shows, and never narrows, so that it soon holds still. */
export function useColumnLayout(
  scroller: RefObject<HTMLElement | null>,
  { count, gutterLength, lengthOf, current }: ColumnsToLayOut,
): ColumnLayout {
  const [digitWidth, setDigitWidth] = useState(USUAL_DIGIT_WIDTH);
  const [lengths, setLengths] = useState<ReadonlyMap<number, number>>(new Map());
  const widthOf = (length: number): number => Math.ceil(length * digitWidth) + PADDING;
  const gutter = widthOf(gutterLength);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised
  const virtualizer = useVirtualizer({
    horizontal: true,
    count,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => widthOf(lengths.get(index) ?? NARROWEST),
    paddingStart: gutter,
    scrollPaddingStart: gutter,
    useFlushSync: false,
  });
  const shown = virtualizer.getVirtualItems();

  useCommitEffect(() => {
    const cramped = shown
      .map(({ index }) => [index, Math.min(WIDEST, lengthOf(index))] as const)
      .filter(([index, length]) => length > (lengths.get(index) ?? NARROWEST));
    if (cramped.length > 0) setLengths(new Map([...lengths, ...cramped]));
  });

  const isShown = shown.length > 0;
  useCommitEffect(() => {
    // The style sheet sets this unused gap to 1ch, which the browser then gives in pixels.
    const gap = scroller.current ? getComputedStyle(scroller.current).columnGap : '';
    setDigitWidth(parseFloat(gap) || USUAL_DIGIT_WIDTH);
  }, [scroller, isShown]);
  useCommitEffect(() => virtualizer.measure(), [virtualizer, lengths, digitWidth]);

  // Columns that widen as they come into view must not push the current one out, until the user scrolls.
  const sought = useRef<number>(undefined);
  useCommitEffect(() => {
    sought.current = current;
    const element = scroller.current;
    const letGo = (): void => (sought.current = undefined);
    for (const type of SCROLLING) element?.addEventListener(type, letGo, { passive: true });
    return () => {
      for (const type of SCROLLING) element?.removeEventListener(type, letGo);
    };
  }, [scroller, current]);
  const width = virtualizer.getTotalSize();
  useCommitEffect(() => {
    if (sought.current !== undefined) virtualizer.scrollToIndex(sought.current);
  }, [virtualizer, current, width]);

  return { shown, gutter, width };
}
