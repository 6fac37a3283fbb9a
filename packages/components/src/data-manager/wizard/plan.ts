import type { Field, Source } from '@graticule/core';
import { counted } from '../counted';
import { type Choices, INDEX } from './choices';

/** What a set of choices will add. */
export interface Plan {
  /** In the source's order. */
  fields: readonly Field[];
  x: Field;
  curves: readonly Field[];
  spectra: readonly Field[];
  images: readonly Field[];
}

export function planOf(source: Source, offered: readonly Field[], choices: Choices): Plan {
  const fields = offered.filter(({ name }) => choices.fields.has(name));
  const vectors = fields.filter(({ kind }) => kind === 'vector');
  const signals = vectors.length > 1 ? vectors.filter(({ name }) => name !== choices.x) : vectors;
  return {
    fields,
    x: source.field(choices.x),
    curves: choices.hasCurves ? signals : [],
    spectra: choices.hasSpectra ? signals.filter(({ columnKind }) => columnKind === 'number') : [],
    images: fields.filter(({ kind }) => kind === 'matrix'),
  };
}

/** Why the plan would give a wrong or an empty plot, if it would. */
export function objectionTo(source: Source, plan: Plan, choices: Choices): string | undefined {
  const { x, curves, fields, images } = plan;
  const { start = 0, isFromEnd, plane = 0 } = choices;
  const shallow = images.find(({ frameCount }) => frameCount > 1 && plane >= frameCount);
  if (shallow) return `${shallow.name} has planes 0 to ${shallow.frameCount - 1}.`;

  // A file that is being written may yet reach the start, and its fields may lag one another.
  const short = fields.find(({ kind, frameCount }) => kind === 'vector' && frameCount <= start);
  if (short && !isFromEnd && !source.canChange)
    return `${short.name} has only ${counted(short.frameCount, 'frame')}. Start earlier.`;
  const unlike = curves.find(({ frameCount }) => frameCount !== x.frameCount);
  if (unlike && x.name !== INDEX && source.format !== 'dirfile') {
    const frames = counted(unlike.frameCount, 'frame');
    return `${unlike.name} has ${frames} and ${x.name} has ${x.frameCount.toLocaleString('en')}. Choose another x.`;
  }
  return undefined;
}

/** Such as `2 curves and 2 spectra in 2 plots`. */
export function describePlan(plan: Plan, { isOnePlot }: Choices): string {
  const { fields, curves, spectra, images } = plan;
  if (fields.length === 0) return 'Choose one or more fields.';
  const plotsOf = ({ length }: readonly Field[]): number =>
    isOnePlot ? Math.min(1, length) : length;
  const plotCount = plotsOf(curves) + plotsOf(spectra) + images.length;
  if (plotCount === 0) return `${counted(fields.length, 'field')}, with no plot`;

  const parts = [
    curves.length > 0 && counted(curves.length, 'curve'),
    spectra.length > 0 && counted(spectra.length, 'spectrum', 'spectra'),
    images.length > 0 && counted(images.length, 'image'),
  ].filter((part) => part !== false);
  return `${new Intl.ListFormat('en-GB').format(parts)} in ${counted(plotCount, 'plot')}`;
}
