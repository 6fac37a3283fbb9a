import type { Plugin } from '../define-plugin';
import { dampedSine } from '../models/damped-sine';
import { logarithm, polynomial, proportional, sinusoid } from '../models/linear';
import { gaussian, lorentzian } from '../models/peaks';
import { exponential, kneeFrequency, logistic, powerLaw } from '../models/trends';
import { equationPlugin } from './equation-plugin';
import { fitPlugin } from './fit-plugin';
import { histogramPlugin } from './histogram-plugin';
import { kdePlugin } from './kde-plugin';
import { spectrumPlugin } from './spectrum-plugin';
import { summaryPlugin } from './summary-plugin';

/** Every plugin that comes with Graticule. Importing this list puts them all in a bundle. */
export const builtInPlugins: readonly Plugin[] = [
  equationPlugin,
  fitPlugin,
  histogramPlugin,
  kdePlugin,
  spectrumPlugin,
  summaryPlugin,
  ...[polynomial, proportional, logarithm, sinusoid],
  ...[gaussian, lorentzian, exponential, powerLaw, logistic, dampedSine, kneeFrequency],
];
