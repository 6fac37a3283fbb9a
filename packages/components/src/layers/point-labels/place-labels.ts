import type { Box, Point } from '../../paint/painter';
import { overlaps, type Survey } from '../free-space';

export interface Wish extends Point {
  text: string;
  width: number;
  height: number;
}

export interface PlacedLabel {
  text: string;
  box: Box;
  /** From near the point to the label, if the label had to be moved away. */
  leader: number[] | undefined;
}

/** From the point to the label's nearest edge, in pixels. All but the first two get a leader. */
const DISTANCES = [6, 10, 20, 32, 48, 70];
const LEAST_LEADER = 15;
/** Anticlockwise from the right, in eighths of a turn, the best first. */
const DIRECTIONS = [1, 3, 7, 5, 0, 4, 2, 6, 0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5];
/** In covered pixels, for each pixel of distance. */
const DISTANCE_COST = 0.3;
const CROSSING_COST = 60;
const LEADER_GAP = 4;

interface Candidate {
  box: Box;
  leader: number[] | undefined;
}

function candidateOf(
  { x, y, width, height }: Wish,
  distance: number,
  direction: number,
): Candidate {
  const [cosine, sine] = [
    Math.cos((direction * Math.PI) / 4),
    -Math.sin((direction * Math.PI) / 4),
  ];
  const near = { x: x + distance * cosine, y: y + distance * sine };
  // The side or the corner that faces the point is put at `near`.
  const shareOf = (part: number): number => (Math.max(-1, Math.min(1, 1.5 * part)) - 1) / 2;
  const box = {
    left: near.x + shareOf(cosine) * width,
    top: near.y + shareOf(sine) * height,
    width,
    height,
  };
  const leader = [x + LEADER_GAP * cosine, y + LEADER_GAP * sine, near.x, near.y];
  return { box, leader: distance >= LEAST_LEADER ? leader : undefined };
}

/** Small boxes along a leader, which later labels keep off. */
function trailOf(leader: readonly number[] | undefined): Box[] {
  if (!leader) return [];
  const [x0, y0, x1, y1] = leader;
  const count = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 8);
  return Array.from({ length: count }, (_, i) => {
    const share = (i + 0.5) / count;
    return {
      left: x0 + share * (x1 - x0) - 1,
      top: y0 + share * (y1 - y0) - 1,
      width: 2,
      height: 2,
    };
  });
}

function isWithin(box: Box, frame: Box): boolean {
  const fitsAcross =
    box.left >= frame.left + 2 && box.left + box.width <= frame.left + frame.width - 2;
  return (
    fitsAcross && box.top >= frame.top + 2 && box.top + box.height <= frame.top + frame.height - 2
  );
}

function bestPlace(wish: Wish, { ink, boxes }: Survey, frame: Box): Candidate | undefined {
  const reach = DISTANCES[DISTANCES.length - 1] + wish.width;
  const around = { left: wish.x - reach, top: wish.y - reach, width: 2 * reach, height: 2 * reach };
  const taken = boxes.filter((box) => overlaps(box, around));
  const isTaken = (box: Box): boolean => taken.some((other) => overlaps(other, box));

  let best: Candidate | undefined;
  let least = Infinity;
  for (const distance of DISTANCES) {
    for (const direction of DISTANCE_COST * distance < least ? DIRECTIONS : []) {
      const candidate = candidateOf(wish, distance, direction);
      if (!isWithin(candidate.box, frame) || isTaken(candidate.box)) continue;
      const crossing = trailOf(candidate.leader).some(isTaken) ? CROSSING_COST : 0;
      const cost = 2 * ink.within(candidate.box) + DISTANCE_COST * distance + crossing;
      if (cost < least) [best, least] = [candidate, cost];
    }
  }
  return best;
}

/** Puts each label in turn where it covers least. One that would cover another label is left out. */
export function placeLabels(wishes: readonly Wish[], survey: Survey, frame: Box): PlacedLabel[] {
  return wishes.flatMap((wish) => {
    const place = bestPlace(wish, survey, frame);
    if (!place) return [];
    survey.boxes.push(place.box, ...trailOf(place.leader));
    return { ...place, text: wish.text };
  });
}
