import type { MarkerStyle } from './painter';

export const MARKER_SHAPES = [
  'circle',
  'triangle',
  'square',
  'diamond',
  'pentagon',
  'hexagon',
  'star',
  'plus',
  'cross',
  'asterisk',
  'letter',
] as const;

/** The shapes that a marker can have. */
export type MarkerShape = (typeof MARKER_SHAPES)[number];

interface Figure {
  corners: number;
  /** Relative to a circle of the same size, so that all look about as heavy. */
  radius: number;
  /** From upright, in steps between corners. */
  turn?: number;
  /** Of every second corner, relative to the others. */
  dent?: number;
  /** Whether opposite corners are joined by spokes, rather than neighbours by edges. */
  isOpen?: boolean;
}

const FIGURES: Partial<Record<MarkerShape, Figure>> = {
  triangle: { corners: 3, radius: 1.35 },
  square: { corners: 4, radius: 1.25, turn: 0.5 },
  diamond: { corners: 4, radius: 1.25 },
  pentagon: { corners: 5, radius: 1.15 },
  hexagon: { corners: 6, radius: 1.1 },
  star: { corners: 10, radius: 1.45, dent: 0.42 },
  plus: { corners: 4, radius: 1.25, isOpen: true },
  cross: { corners: 4, radius: 1.25, turn: 0.5, isOpen: true },
  asterisk: { corners: 6, radius: 1.25, isOpen: true },
};

/** No shape reaches farther from its centre than this many sizes, but for its outline. */
export const MARKER_REACH = 0.9;
/** A letter's font size, in marker sizes. */
export const LETTER_SIZE = 1.7;
const DEFAULT_OUTLINE = 1.25;

/** One marker, with nothing left to defaults. A part without a colour is not painted. */
export interface Marker {
  shape: MarkerShape;
  size: number;
  fill: string | undefined;
  stroke: string | undefined;
  strokeWidth: number;
  opacity: number;
  letter: string;
}

export function markerAt(style: MarkerStyle, index: number): Marker {
  const shape = style.shapes?.[index] ?? style.shape ?? 'circle';
  const color = style.colors?.[index] ?? style.color;
  const isOpen = FIGURES[shape]?.isOpen === true;
  const hasOutline = isOpen || (style.fill ?? style.stroke) !== undefined;
  const isLetter = shape === 'letter';
  const inside = isOpen || style.fill === 'none' ? undefined : (style.fill ?? color);
  return {
    shape,
    size: style.sizes?.[index] ?? style.size,
    fill: isLetter ? color : inside,
    stroke: hasOutline && !isLetter ? (style.stroke ?? color) : undefined,
    strokeWidth: style.strokeWidth ?? DEFAULT_OUTLINE,
    opacity: style.opacities?.[index] ?? style.opacity ?? 1,
    letter: style.letter ?? '?',
  };
}

/** The part of a canvas's path that both painters offer. */
type PathBuilder = Pick<CanvasPath, 'moveTo' | 'lineTo' | 'closePath'>;

/** Traces any shape but a circle or a letter. */
export function traceFigure(
  path: PathBuilder,
  { shape, size }: Marker,
  x: number,
  y: number,
): void {
  const { corners = 0, radius = 1, turn = 0, dent = 1, isOpen = false } = FIGURES[shape] ?? {};
  for (let corner = 0; corner < (isOpen ? corners / 2 : corners); corner++) {
    const angle = (2 * Math.PI * (corner + turn)) / corners;
    const reach = (size / 2) * radius * (corner % 2 === 1 ? dent : 1);
    const dx = reach * Math.sin(angle);
    const dy = -reach * Math.cos(angle);
    if (isOpen || corner === 0) path.moveTo(x + dx, y + dy);
    else path.lineTo(x + dx, y + dy);
    if (isOpen) path.lineTo(x - dx, y - dy);
  }
  if (!isOpen) path.closePath();
}
