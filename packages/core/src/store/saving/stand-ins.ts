import { GraticuleError } from '../../errors/graticule-error';
import type { InputDeclarations, OutputDeclarations } from '../../plugins/declaration';
import type { Plugin } from '../../plugins/define-plugin';
import type { MonitorAction } from '../monitors/action';
import type { SavedPlugin } from './manifest';

const standIns = /* @__PURE__ */ new WeakMap<Plugin, GraticuleError>();

/** Why a plugin cannot run at all, if it only stands in for one that a file names. */
export function absenceOf(plugin: Plugin): GraticuleError | undefined {
  return standIns.get(plugin);
}

/** It has the declaration that was saved, so that its object can be renamed, removed and saved again. */
export function absentPlugin(
  { name, version, inputs, outputs }: SavedPlugin,
  reason: string,
): Plugin {
  const error = new GraticuleError(
    'unknown-name',
    `${reason} The object keeps the data that was saved.`,
  );
  const declared = Object.entries(inputs).map(([key, input]) => [
    key,
    { ...input, needs: () => [] },
  ]);
  const plugin: Plugin = {
    name,
    version,
    inputs: Object.fromEntries(declared) as InputDeclarations,
    outputs: outputs as OutputDeclarations,
    compute() {
      throw error;
    },
  };
  standIns.set(plugin, error);
  return plugin;
}

export function absentAction(name: string, options: MonitorAction['options']): MonitorAction {
  return {
    name,
    options,
    send() {
      throw new GraticuleError(
        'send-failed',
        `loadStore was not given actions.${name}, which makes it.`,
      );
    },
  };
}
