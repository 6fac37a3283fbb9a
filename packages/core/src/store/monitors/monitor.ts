import { Column } from '../../arrays/column';
import { checkChoice, checkOptionNames, checkType, invalidOption } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { equationPlugin } from '../../plugins/built-in/equation-plugin';
import { prepareInputs } from '../../plugins/prepare-inputs';
import type { Resolved } from '../derived';
import type { Store } from '../store';
import type { MonitorAction } from './action';
import { type EventLevel, LEVELS, type MonitorEvent } from './event-log';
import { Outbox } from './outbox';

/** The options of `store.addMonitor`. */
export interface MonitorOptions {
  /** A formula over the store's columns and scalars, such as `[temperature] > [limit]`. NaN is false. */
  condition: string;
  /** Default: the condition. */
  description?: string;
  /** Default `warning`. */
  level?: EventLevel;
  /** Beside the log: functions, which get each event as it begins, or such as `webhook(…)`. */
  actions?: readonly (MonitorAction | ((event: MonitorEvent) => unknown))[];
}

/** Tests each new row of a store's columns, once. Make one with `store.addMonitor`. */
export interface Monitor {
  readonly name: string;
  readonly options: MonitorOptions;
  /** The number of the next row that it will test. */
  readonly nextRow: number;
  readonly eventCount: number;
  /** The event that is ongoing, if one is. */
  readonly event: MonitorEvent | undefined;
  /** Why the condition could not be tested. */
  readonly error: GraticuleError | undefined;
  /** Whether it is in a loaded store that has not been resumed. It then tests and sends nothing. */
  readonly isDormant: boolean;
  /** Resolves when every message so far has been sent, or has failed for good. */
  sent(): Promise<void>;
}

export function checkMonitorOptions(where: string, options: MonitorOptions): void {
  checkOptionNames(where, options, ['condition', 'description', 'level', 'actions']);
  const { condition, description = '', level = 'warning', actions = [] } = options;
  checkType(where, 'condition', condition, 'string');
  checkType(where, 'description', description, 'string');
  checkChoice(where, 'level', level, LEVELS);
  const isAction = (action: unknown): boolean =>
    typeof action === 'function' || (action instanceof Object && 'send' in action);
  if (!Array.isArray(actions) || !actions.every(isAction)) {
    throw invalidOption(
      where,
      'actions',
      actions,
      'a list of functions, or of such as webhook({ url })',
    );
  }
}

function asAction(given: NonNullable<MonitorOptions['actions']>[number]): MonitorAction {
  if (typeof given !== 'function') return given;
  // Each event gets its call, even if an earlier one throws.
  const call = async (event: MonitorEvent): Promise<unknown> => await given(event);
  return { name: 'callback', options: {}, send: ({ events }) => Promise.all(events.map(call)) };
}

type OpenEvent = { -readonly [Key in keyof MonitorEvent]: MonitorEvent[Key] };

export class LiveMonitor implements Monitor {
  name = '';
  options: MonitorOptions = { condition: '' };
  nextRow = 0;
  eventCount = 0;
  event: OpenEvent | undefined;
  error: GraticuleError | undefined;
  isDormant = false;

  readonly #store: Store;
  #resolved: Resolved = { inputs: {}, sources: [] };
  #outboxes = new Map<unknown, Outbox>();
  #stops: (() => void)[] | undefined;
  /** The scalars' versions at the last test, for a condition that has no column. */
  #testedVersions: string | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  /** After an edit it goes on from the present end of its columns. */
  wire(name: string, options: MonitorOptions, resolved: Resolved, isEdited: boolean): void {
    const hadOtherColumns =
      isEdited && resolved.sources.some((source, i) => source !== this.#resolved.sources[i]);
    this.name = name;
    this.options = options;
    this.#resolved = resolved;
    if (hadOtherColumns && this.#columns.length > 0) {
      this.nextRow = Math.min(...this.#columns.map(({ offset, length }) => offset + length));
    }
    if (isEdited) this.#close();

    const report = (problem: string): void => this.#logProblem('error', problem);
    const outboxOf = (action: Parameters<typeof asAction>[0]): Outbox =>
      this.#outboxes.get(action) ?? new Outbox(asAction(action), this.#store, report);
    this.#outboxes = new Map(options.actions?.map((action) => [action, outboxOf(action)]));
    this.#stops = resolved.sources.map((source) => source.subscribe(() => this.test()));
    this.test();
  }

  stop(): void {
    for (const stop of this.#stops ?? []) stop();
    this.#stops = undefined;
  }

  async sent(): Promise<void> {
    await Promise.all(Array.from(this.#outboxes.values(), ({ emptied }) => emptied));
  }

  /** At once, within the change itself, before a rolling window can drop what is new. */
  test(): void {
    if (this.isDormant || !this.#stops) return;
    try {
      if (this.#columns.length > 0) this.#testRows();
      else this.#testScalars();
      this.error = undefined;
    } catch (cause) {
      const error = GraticuleError.from(cause, 'invalid-formula', this.name);
      if (error.message !== this.error?.message) this.#logProblem('error', error.message);
      this.error = error;
    }
  }

  /** Those whose rows are tested, and not only looked into as `[v[0]]` does. */
  get #columns(): Column[] {
    const { inputs } = this.#resolved;
    const variables = inputs.variables as Record<string, unknown>;
    const needs = equationPlugin.inputs.variables.needs(inputs).filter(({ isWhole }) => !isWhole);
    return needs.map(({ name }) => variables[name]).filter((value) => value instanceof Column);
  }

  #evaluate(knownTo?: number): {
    truths: Float64Array;
    offset: number;
    skipped: number | undefined;
  } {
    const { inputs, offset, skipped } = prepareInputs(
      equationPlugin,
      this.#resolved.inputs,
      knownTo,
    );
    return { truths: (equationPlugin.compute(inputs) as { y: Float64Array }).y, offset, skipped };
  }

  /** Each change of a scalar counts as a row. */
  #testScalars(): void {
    const versions = this.#resolved.sources.map(({ version }) => version).join();
    if (versions === this.#testedVersions) return;
    this.#testedVersions = versions;
    this.#scan(this.#evaluate().truths);
  }

  #testRows(): void {
    const columns = this.#columns;
    const { truths, offset, skipped } = this.#evaluate(this.nextRow);
    if (skipped !== undefined || truths.length === 0) {
      this.#scan(truths);
      return;
    }
    // Columns of different rates are stretched over the longest, whose rows then count.
    const isStretched = new Set(columns.map(({ samplesPerFrame }) => samplesPerFrame)).size > 1;
    const first = isStretched
      ? columns.reduce((a, b) => (b.length > a.length ? b : a)).offset
      : offset;
    if (this.nextRow < first && this.nextRow > 0) {
      this.#logProblem(
        'warning',
        `Rows ${this.nextRow} to ${first - 1} left their window before they could be tested.`,
      );
    }
    // Data that ends before the last tested row has been replaced, and is all new.
    if (this.nextRow < first || this.nextRow > first + truths.length) {
      this.#close();
      this.nextRow = first;
    }
    this.#scan(truths.subarray(this.nextRow - first));
  }

  #scan(truths: Float64Array): void {
    const first = this.nextRow;
    this.nextRow += truths.length;
    const wasOngoing = this.event !== undefined;
    for (let index = 0; index < truths.length; index++) {
      if (!truths[index]) this.#close();
      else if (this.event) this.event.end++;
      else this.#open(first + index);
    }
    if (this.event && truths.length > 0 && (wasOngoing || this.event.end > this.event.start + 1))
      this.#store.log.markChanged();
  }

  #open(row: number): void {
    const { condition, description = condition, level = 'warning' } = this.options;
    const event = {
      monitor: this.name,
      level,
      description,
      time: Date.now(),
      start: row,
      end: row + 1,
      isOngoing: true,
    };
    this.event = event;
    this.eventCount++;
    this.#store.log.add(event);
    for (const outbox of this.#outboxes.values()) outbox.add(event);
  }

  #close(): void {
    if (!this.event) return;
    this.event.isOngoing = false;
    this.event = undefined;
    this.#store.log.markChanged();
  }

  #logProblem(level: EventLevel, description: string): void {
    this.#store.log.add({ monitor: this.name, level, description, time: Date.now() });
  }
}
