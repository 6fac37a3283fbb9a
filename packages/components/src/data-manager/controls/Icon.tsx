import type { ReactElement } from 'react';

const PATHS = {
  check: 'M4 8.5l2.7 2.7L12 5',
  close: 'M4 4l8 8M12 4l-8 8',
  dash: 'M4.5 8h7',
  down: 'M4.5 6.5L8 10l3.5-3.5',
  more: 'M3 8a.5.5 0 1 0 0-.01M8 8a.5.5 0 1 0 0-.01M13 8a.5.5 0 1 0 0-.01',
  plus: 'M8 3v10M3 8h10',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  right: 'M6.5 4.5L10 8l-3.5 3.5',
  undo: 'M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
};

/** A picture beside a name, or in a button that has an `aria-label`. */
export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="graticule-icon" width={16} height={16} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
