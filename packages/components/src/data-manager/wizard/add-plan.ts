import {
  type Field,
  type FieldRange,
  type Source,
  spectrumPlugin,
  type Store,
} from '@graticule/core';
import { freeName } from '../names';
import { type Choices, frameRangeOf, INDEX } from './choices';
import type { Plan } from './plan';

/** Two columns, by their names in the store. With no `x`, y is drawn against its row numbers. */
export interface WizardCurve {
  x: string | undefined;
  y: string;
}

/** A plot that the user asked for, by names in the store. */
export type WizardPlot =
  { kind: 'curves' | 'spectra'; curves: WizardCurve[] } | { kind: 'image'; matrix: string };

/** What a `DataWizard` has added to its store. */
export interface WizardResult {
  /** Open, and now the caller's to follow and to close. */
  source: Source;
  /** All that was added: the chosen fields, then x, then the spectra. */
  names: string[];
  plots: WizardPlot[];
}

/** A column with no heading is named by its number, which alone would make a poor label. */
function titleOf({ name }: Field): string {
  return /^\d+$/.test(name) ? `Column ${name}` : name;
}

function rangeOf({ kind, frameCount }: Field, choices: Choices): FieldRange {
  if (kind === 'vector') return frameRangeOf(choices);
  const hasPlane = kind === 'matrix' && frameCount > 1 && choices.plane !== undefined;
  return hasPlane ? { frame: choices.plane } : {};
}

/** `INDEX` counts the source's frames, which are not those of every array in a file of several. */
function isByRows(source: Source, x: Field, y: Field): boolean {
  return x.name === INDEX && x.frameCount !== y.frameCount && source.format !== 'dirfile';
}

function samplesPerSecond({ samplesPerFrame }: Field, choices: Choices): number {
  const { sampleRate = 1, skip = 1 } = choices;
  return skip > 1 ? sampleRate / skip : sampleRate * samplesPerFrame;
}

/** Binds the fields and derives their spectra, as one step of the store's history. */
export function addPlan(store: Store, source: Source, plan: Plan, choices: Choices): WizardResult {
  const bound = new Map<string, string>();
  const spectrumNames: string[] = [];

  function bind(field: Field): string {
    const known = bound.get(field.name);
    if (known !== undefined) return known;
    const name = freeName(store, titleOf(field));
    store.bind(name, source, field.name, rangeOf(field, choices));
    bound.set(field.name, name);
    return name;
  }

  function curveOf(field: Field): WizardCurve {
    return { x: isByRows(source, plan.x, field) ? undefined : bind(plan.x), y: bind(field) };
  }

  function spectrumOf(field: Field): WizardCurve {
    const values = bind(field);
    const name = freeName(store, `${values} spectrum`);
    const { segmentLength } = choices;
    store.derive(name, spectrumPlugin, {
      values,
      sampleRate: samplesPerSecond(field, choices),
      ...(segmentLength !== undefined && { segmentLength }),
    });
    spectrumNames.push(name);
    return { x: `${name}.frequency`, y: name };
  }

  function plotsOf(kind: 'curves' | 'spectra', curves: WizardCurve[]): WizardPlot[] {
    if (choices.isOnePlot && curves.length > 0) return [{ kind, curves }];
    return curves.map((curve) => ({ kind, curves: [curve] }));
  }

  return store.transaction(() => {
    for (const field of plan.fields) bind(field);
    const plots = [
      ...plotsOf('curves', plan.curves.map(curveOf)),
      ...plotsOf('spectra', plan.spectra.map(spectrumOf)),
      ...plan.images.map((field): WizardPlot => ({ kind: 'image', matrix: bind(field) })),
    ];
    return { source, names: [...bound.values(), ...spectrumNames], plots };
  });
}
