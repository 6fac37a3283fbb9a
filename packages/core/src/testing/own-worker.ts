import { defineModel, definePlugin, servePlugins } from '../index';

/** Says where it ran, after as many milliseconds. */
export const whereabouts = definePlugin({
  name: 'whereabouts',
  inputs: { delay: { kind: 'scalar', default: 0 } },
  outputs: { place: { kind: 'string' }, delay: { kind: 'scalar' } },
  compute({ delay }) {
    const end = Date.now() + delay;
    while (Date.now() < end);
    return { place: 'document' in globalThis ? 'page' : 'worker', delay };
  },
});

export const ramp = defineModel({ name: 'ramp', formula: 'slope * x' });

if (!('document' in globalThis)) servePlugins([whereabouts, ramp]);
