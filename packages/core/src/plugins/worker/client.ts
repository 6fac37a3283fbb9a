import { checkType } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { isModel, type Model } from '../../fit/model';
import { type Filter, isFilter } from '../../signal/filters/filter';
import { checkPlugin, type Plugin } from '../define-plugin';
import { BUILT_IN, homeOf, markPortable } from '../portable';
import { WorkerHost } from './host';
import { buffersOf, type JobRequest } from './messages';
import { thresholdOf } from './threshold';

let scriptUrl: string | undefined;

const builtInHost = /* @__PURE__ */ new WorkerHost(async () => {
  const { workerScript } = await import('virtual:worker-script');
  scriptUrl ??= URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  return new Worker(scriptUrl, { name: 'graticule' });
});

/**
 * Has every job of these plugins, models and filters run in a worker of the application's own, whose
 * script calls `servePlugins` with them. Call it before the models and filters are made.
 */
export function assignWorker(plugins: readonly Plugin[], start: () => Worker): void {
  checkType('assignWorker', 'start', start, 'function');
  const host = new WorkerHost(start);
  for (const plugin of plugins) {
    checkPlugin('assignWorker', plugin);
    markPortable(plugin, host);
  }
}

function travelsByName(value: unknown): value is Model | Filter {
  return isModel(value) || isFilter(value);
}

function isPlainRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !travelsByName(value) && (prototype === null || prototype === Object.prototype);
}

/** The inputs, and the contents of those that are records, as grids and variables are. */
function leavesOf(value: unknown): unknown[] {
  return isPlainRecord(value) ? Object.values(value).flatMap(leavesOf) : [value];
}

/** The worker for a job, if one has all that the job holds. No worker has a closure. A job `isRepeated` when it follows changing data. */
export function workerFor(
  plugin: Plugin,
  inputs: Record<string, unknown>,
  isRepeated = false,
): WorkerHost | undefined {
  const leaves = leavesOf(inputs);
  if (typeof Worker === 'undefined' || leaves.some((leaf) => typeof leaf === 'function'))
    return undefined;
  const home = homeOf([plugin, ...leaves.filter(travelsByName)]);
  if (home !== BUILT_IN) return home instanceof WorkerHost ? home : undefined;
  const arrays = leaves.filter((leaf) => leaf instanceof Float64Array);
  const size = arrays.reduce((sum, { length }) => sum + length, 0);
  return size >= thresholdOf(plugin, isRepeated) ? builtInHost : undefined;
}

function toMessage(value: unknown): unknown {
  if (value instanceof Float64Array) return value.slice();
  if (travelsByName(value)) return { name: value.name, options: value.options };
  if (!isPlainRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, toMessage(entry)]));
}

/** Computes in the worker, or else here if that cannot finish the job. */
export async function computeInWorker(
  host: WorkerHost,
  plugin: Plugin,
  inputs: Record<string, unknown>,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  signal?.throwIfAborted();
  // Copied at once, since the caller may edit its arrays while the job waits.
  const request: JobRequest = {
    plugin: plugin.name,
    inputs: toMessage(inputs) as JobRequest['inputs'],
  };
  const reply = await host.run(request, buffersOf(leavesOf(request.inputs)), signal);
  signal?.throwIfAborted();
  if (!reply) return plugin.compute(inputs);
  if ('error' in reply)
    throw new GraticuleError(reply.error.code, reply.error.message, reply.error);
  return reply.computed;
}
