import type { Binding, FrameRange } from '@graticule/core';
import { resetViews } from './layout-edits';
import type { Workspace } from './workspace';

/** The frames that a column shows, of all that its field has. */
export interface Page {
  start: number;
  count: number;
  total: number;
  /** Whether it moves with the end of the file. */
  isAtEnd: boolean;
}

export type Turn = (page: Page) => Pick<FrameRange, 'start' | 'count' | 'last'>;

/** Where all the data is shown, a page is this share of it. */
const FIRST_PAGE_SHARE = 0.1;

function vectorsOf({ bindings }: Workspace): Binding[] {
  return bindings.filter(({ kind }) => kind === 'vector');
}

function pageOf({ source, field, range }: Binding): Page {
  const total = source.fields.find(({ name }) => name === field)?.frameCount ?? source.frameCount;
  const { start = 0, count = Math.max(0, total - start), last } = range as FrameRange;
  return last === undefined
    ? { start, count, total, isAtEnd: false }
    : { start: Math.max(0, total - last), count: last, total, isAtEnd: true };
}

export function currentPage(workspace: Workspace): Page | undefined {
  const first = vectorsOf(workspace).at(0);
  return first && pageOf(first);
}

function isWhole({ start, count, total, isAtEnd }: Page): boolean {
  return start === 0 && count === total && !isAtEnd;
}

function lengthOf(page: Page): number {
  return Math.max(1, isWhole(page) ? Math.ceil(page.total * FIRST_PAGE_SHARE) : page.count);
}

export const TURNS = {
  first: (page) => ({ start: 0, count: lengthOf(page) }),
  previous: (page) => ({ start: Math.max(0, page.start - lengthOf(page)), count: lengthOf(page) }),
  next: (page) => {
    const count = lengthOf(page);
    const wanted = isWhole(page) ? 0 : page.start + count;
    return { start: Math.max(0, Math.min(wanted, page.total - count)), count };
  },
  end: (page) => ({ last: lengthOf(page) }),
  all: () => ({}),
} satisfies Record<string, Turn>;

/** Moves every column that is read from a file, each by its own page, and keeps its skip. */
export function turnPage(workspace: Workspace, turn: Turn): void {
  for (const binding of vectorsOf(workspace)) {
    const { skip, boxcar } = binding.range;
    binding.setRange({ ...turn(pageOf(binding)), skip, boxcar });
  }
  workspace.change(resetViews);
}
