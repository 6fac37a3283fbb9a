import * as core from '@graticule/core';
import { CORE_GLOBAL, type Launch } from '../../server/launch';
import { messageOf } from '../frame/shell';

function isPlugin(value: unknown): value is core.Plugin {
  return value instanceof Object && 'compute' in value && 'inputs' in value;
}

/** All the plugins, models and filters that a module exports, singly or in lists. */
export async function importPlugins({
  name,
  url,
}: Launch['plugins'][number]): Promise<core.Plugin[]> {
  Object.assign(globalThis, { [CORE_GLOBAL]: core });
  const module = (await import(/* @vite-ignore */ url).catch((cause: unknown) => {
    throw new Error(`${name} failed to load: ${messageOf(cause)}`, { cause });
  })) as Record<string, unknown>;
  const plugins = Object.values(module).flat().filter(isPlugin);
  if (plugins.length > 0) return [...new Set(plugins)];
  throw new Error(`${name} exports no plugin. Export what definePlugin or defineModel gives.`);
}
