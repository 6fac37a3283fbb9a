import type { Plugin } from '../define-plugin';
import { dampedSine } from '../models/damped-sine';
import { logarithm, polynomial, proportional, sinusoid } from '../models/linear';
import { gaussian, lorentzian } from '../models/peaks';
import { exponential, kneeFrequency, logistic, powerLaw } from '../models/trends';
import * as calculus from '../signal/calculus';
import * as convolution from '../signal/convolution';
import * as detection from '../signal/detection';
import * as filters from '../signal/filters';
import * as folding from '../signal/folding';
import * as interpolation from '../signal/interpolation';
import * as masks from '../signal/masks';
import * as passFilters from '../signal/pass-filters';
import * as rows from '../signal/rows';
import * as smoothing from '../signal/smoothing';
import * as spectra from '../signal/spectra';
import { equationPlugin } from './equation-plugin';
import { fitPlugin } from './fit-plugin';
import { gradientPlugin, sequencePlugin } from './generator-plugins';
import { histogramPlugin } from './histogram-plugin';
import { kdePlugin } from './kde-plugin';
import { spectrumPlugin } from './spectrum-plugin';
import { summaryPlugin } from './summary-plugin';

/** Each of these modules exports only plugins. */
const SIGNAL_FAMILIES: readonly Record<string, Plugin>[] = [
  spectra,
  filters,
  passFilters,
  smoothing,
  calculus,
  masks,
  rows,
  convolution,
  interpolation,
  folding,
  detection,
];

/** Every plugin that comes with Graticule. Importing this list puts them all in a bundle. */
export const builtInPlugins: readonly Plugin[] = [
  equationPlugin,
  fitPlugin,
  histogramPlugin,
  kdePlugin,
  spectrumPlugin,
  summaryPlugin,
  sequencePlugin,
  gradientPlugin,
  ...[polynomial, proportional, logarithm, sinusoid],
  ...[gaussian, lorentzian, exponential, powerLaw, logistic, dampedSine, kneeFrequency],
  ...SIGNAL_FAMILIES.flatMap((family) => Object.values(family)),
];
