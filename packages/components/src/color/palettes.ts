import { checkChoice } from '@graticule/core/internal';
import {
  interpolateCividis,
  interpolateInferno,
  interpolateMagma,
  interpolatePlasma,
  interpolatePuOr,
  interpolateRdBu,
  interpolateSinebow,
  interpolateTurbo,
  interpolateViridis,
} from 'd3-scale-chromatic';
import { demand } from '../axes/axis-options';
import { packColor } from '../paint/scratch-canvas';

/** A colour for each share from 0 to 1. */
type Ramp = (share: number) => string;

function hexOf(channels: readonly number[]): string {
  const bytes = channels.map((channel) => Math.round(Math.max(0, Math.min(255, channel))));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Linear in red, green and blue between evenly spaced colours. */
function through(colors: readonly string[], share: number): string {
  const place = share * (colors.length - 1);
  const [from, to] = [Math.floor(place), Math.ceil(place)].map((index) => packColor(colors[index]));
  const channel = (shift: number): number => {
    const [low, high] = [(from >>> shift) & 0xff, (to >>> shift) & 0xff];
    return low + (high - low) * (place % 1);
  };
  const alpha = channel(24);
  return hexOf([channel(0), channel(8), channel(16), ...(alpha < 255 ? [alpha] : [])]);
}

// Spelt out, as `keyof typeof RAMPS` would make the declarations import d3, whose types users lack.
/** The built-in palettes. */
export type PaletteName =
  | 'viridis'
  | 'magma'
  | 'inferno'
  | 'plasma'
  | 'cividis'
  | 'turbo'
  | 'gray'
  | 'blue-red'
  | 'purple-orange'
  | 'cyclic'
  | 'hue'
  | 'blue-green-red'
  | 'matlab'
  | 'hot';

const RAMPS: Record<PaletteName, Ramp> = {
  viridis: interpolateViridis,
  magma: interpolateMagma,
  inferno: interpolateInferno,
  plasma: interpolatePlasma,
  cividis: interpolateCividis,
  turbo: interpolateTurbo,
  gray: (share) => through(['#000000', '#ffffff'], share),
  'blue-red': (share) => interpolateRdBu(1 - share),
  'purple-orange': interpolatePuOr,
  cyclic: (share) => through(['#e4dce6', '#5f7fc0', '#2e1438', '#b4553f', '#e4dce6'], share),
  hue: interpolateSinebow,
  'blue-green-red': (share) => through(['#0000ff', '#008000', '#ff0000'], share),
  matlab: (share) =>
    hexOf([0.75, 0.5, 0.25].map((peak) => 255 * (1.5 - 4 * Math.abs(share - peak)))),
  hot: (share) => through(['#000000', '#ff0000', '#ffff00', '#ffffff'], share),
};

/** A palette's name, or evenly spaced CSS colours from the lowest value to the highest. */
export type Palette = PaletteName | readonly string[];

const PALETTE_NAMES = /* @__PURE__ */ Object.keys(RAMPS) as PaletteName[];

function isLiteralColor(color: unknown): boolean {
  if (typeof color !== 'string' || /var\(|currentcolor|light-dark/i.test(color)) return false;
  return typeof CSS === 'undefined' || CSS.supports('color', color);
}

export function checkColors(option: string, colors: readonly unknown[]): void {
  demand(
    colors.length > 0 && colors.every(isLiteralColor),
    option,
    colors,
    'CSS colours, without var()',
  );
}

export function rampOf(where: string, palette: Palette): Ramp {
  if (typeof palette === 'object') {
    checkColors(`${where}: palette`, palette);
    return (share) => through(palette, share);
  }
  checkChoice(where, 'palette', palette, PALETTE_NAMES);
  return RAMPS[palette];
}
