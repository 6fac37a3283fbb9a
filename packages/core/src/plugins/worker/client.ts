import { GraticuleError } from '../../errors/graticule-error';
import { isModel, type Model } from '../../fit/model';
import { type Filter, isFilter } from '../../signal/filters/filter';
import { isPortable } from '../portable';
import type { Plugin } from '../define-plugin';
import { buffersOf, type JobReply, type JobRequest } from './messages';

/** Below this many input values a job takes a few milliseconds, less than the trip is worth. */
const LEAST_WORKER_VALUES = 100_000;

const waiting = new Map<number, (reply: JobReply | undefined) => void>();
let current: Promise<Worker | undefined> | undefined;
let nextId = 0;

async function startWorker(): Promise<Worker> {
  const { workerScript } = await import('virtual:worker-script');
  const url = URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  const worker = new Worker(url, { name: 'graticule' });
  let hasReplied = false;

  worker.addEventListener('message', ({ data: reply }: MessageEvent<JobReply>) => {
    if (!hasReplied) URL.revokeObjectURL(url);
    hasReplied = true;
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  });
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    worker.terminate();
    // One that never replied is forbidden here, and would be again; one that did is replaced.
    current = hasReplied ? undefined : Promise.resolve(undefined);
    for (const giveUp of waiting.values()) giveUp(undefined);
    waiting.clear();
  });
  return worker;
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

/** Whether a job is large, and holds nothing that the worker lacks, such as a closure. */
export function suitsWorker(plugin: Plugin, inputs: Record<string, unknown>): boolean {
  if (typeof Worker === 'undefined' || !isPortable(plugin)) return false;
  let size = 0;
  for (const value of leavesOf(inputs)) {
    if (typeof value === 'function' || (travelsByName(value) && !isPortable(value))) return false;
    if (value instanceof Float64Array) size += value.length;
  }
  return size >= LEAST_WORKER_VALUES;
}

function toMessage(value: unknown): unknown {
  if (value instanceof Float64Array) return value.slice();
  if (travelsByName(value)) return { name: value.name, options: value.options };
  if (!isPlainRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, toMessage(entry)]));
}

/** Resolves to `undefined` if no worker could finish the job, which the caller then runs itself. */
export async function computeInWorker(
  plugin: Plugin,
  inputs: Record<string, unknown>,
): Promise<{ computed: unknown } | undefined> {
  const copies = toMessage(inputs) as JobRequest['inputs'];
  const request: JobRequest = { id: nextId++, plugin: plugin.name, inputs: copies };

  current ??= startWorker().catch(() => undefined);
  const worker = await current;
  if (!worker) return undefined;

  const reply = await new Promise<JobReply | undefined>((resolve) => {
    worker.postMessage(request, buffersOf(leavesOf(copies)));
    waiting.set(request.id, resolve);
  });
  if (reply && 'error' in reply)
    throw new GraticuleError(reply.error.code, reply.error.message, reply.error);
  return reply;
}
