import { titleOf } from '../layout/axis-plan';
import { compose, type Composition } from '../layout/composition';
import type { Draft } from '../layout/draft';
import { type AxisName, SIDES } from '../settings';

type Linked = 'x' | 'y';

interface Member {
  root: HTMLElement;
  draft: Draft;
}

const isLevel = (first: number, second: number): boolean => Math.abs(first - second) <= 1;

/** For each shared axis, the title of the plot below or to the left that labels it, if there is one. */
function unlabelledAxes(
  own: DOMRect,
  boxes: readonly DOMRect[],
  members: readonly Member[],
  shared: readonly Linked[],
): Map<AxisName, string> {
  const isOutward = {
    x: ({ left, top }: DOMRect) => isLevel(left, own.left) && top > own.top,
    y: ({ left, top }: DOMRect) => isLevel(top, own.top) && left < own.left,
  };
  const titles = new Map<AxisName, string>();
  for (const axis of shared) {
    const neighbour = boxes.findIndex(isOutward[axis]);
    if (neighbour >= 0) titles.set(axis, titleOf(members[neighbour].draft[axis]));
  }
  return titles;
}

/**
 * Lays out plots so that those with an edge in line have their frames in line too. Where they stand
 * is read from the page, so any layout works. Only the outermost label the `shared` axes.
 */
export function composeAligned(
  members: readonly Member[],
  shared: readonly Linked[],
): Composition[] {
  if (members.length === 1) return [compose(members[0].draft)];
  const boxes = members.map(({ root }) => root.getBoundingClientRect());
  const unlabelled = boxes.map((box) => unlabelledAxes(box, boxes, members, shared));
  const alone = members.map(({ draft }, index) =>
    compose(draft, { unlabelled: unlabelled[index] }),
  );

  return members.map(({ draft }, index) => {
    const paddings = SIDES.map((side) => {
      const inLine = alone.filter((_, other) => isLevel(boxes[other][side], boxes[index][side]));
      return [side, Math.max(...inLine.map(({ padding }) => padding[side]))] as const;
    });
    if (paddings.every(([side, least]) => least === alone[index].padding[side]))
      return alone[index];
    return compose(draft, {
      unlabelled: unlabelled[index],
      leastPadding: Object.fromEntries(paddings),
    });
  });
}
