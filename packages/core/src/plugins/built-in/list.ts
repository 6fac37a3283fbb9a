import type { Plugin } from '../define-plugin';
import { fitPlugin } from './fit-plugin';
import { spectrumPlugin } from './spectrum-plugin';

/** Every plugin that comes with Graticule. Importing this list puts them all in a bundle. */
export const builtInPlugins: readonly Plugin[] = [fitPlugin, spectrumPlugin];
