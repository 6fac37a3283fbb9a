import { checkInteger, invalidOption } from '../../errors/check';
import type { Store } from '../store';
import type { MonitorEvent } from './event-log';

/** How often an action sends, and how it tries again. */
export interface Pacing {
  /** The least time between two messages, in milliseconds. Events in between go into the next. */
  interval?: number;
  /** How often a failed message is sent again. Default 3. */
  retries?: number;
  /** The wait before the first of those, which then doubles. Default 2000 ms. */
  retryDelay?: number;
}

/** What one message tells of. */
export interface EventBatch {
  events: readonly MonitorEvent[];
  /** How many more there were than a message lists. */
  omitted: number;
}

/** What a monitor does about its events, beside logging them. */
export interface MonitorAction extends Pacing {
  readonly name: string;
  /** Plain data, by which it is saved. It holds no credential. */
  readonly options: Readonly<Record<string, unknown>>;
  /** What it throws, or rejects with, is retried and logged. */
  send(batch: EventBatch, store: Store): unknown;
  /** The same action after objects of the store were renamed, if it names any. */
  renamed?(rename: (name: string) => string): MonitorAction;
}

export const PACING_OPTIONS = ['interval', 'retries', 'retryDelay'];

const LONGEST_WAIT = 2 ** 31 - 1;
const MOST_RETRIES = 20;

export function readPacing(where: string, given: Pacing, usualInterval: number): Required<Pacing> {
  const { interval = usualInterval, retries = 3, retryDelay = 2000 } = given;
  checkInteger(where, 'interval', interval, 0, LONGEST_WAIT);
  checkInteger(where, 'retries', retries, 0, MOST_RETRIES);
  checkInteger(where, 'retryDelay', retryDelay, 0, LONGEST_WAIT);
  return { interval, retries, retryDelay };
}

export function readHttpUrl(where: string, url: unknown): URL {
  const parsed = typeof url === 'string' && URL.canParse(url) ? new URL(url) : undefined;
  // The value is not repeated, since it may hold a secret.
  if (!parsed || !/^https?:$/.test(parsed.protocol))
    throw invalidOption(where, 'url', typeof url, 'an http or https URL');
  if (parsed.username || parsed.password)
    throw invalidOption(where, 'url', parsed.origin, 'without a user or a password');
  return parsed;
}

/** A header's value is one line, whatever a user typed. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

/** A batch as a message for people. */
export function composeMessage({ events, omitted }: EventBatch): { subject: string; text: string } {
  const [{ level, description, monitor }] = events;
  const lines = events.map(({ time, start, end, isOngoing }) => {
    const rows = end - start === 1 ? `row ${start}` : `rows ${start} to ${end - 1}`;
    return `${new Date(time).toISOString()}: ${rows}${isOngoing ? ', and ongoing' : ''}`;
  });
  const count = events.length + omitted;
  return {
    subject: oneLine(`[${level}] ${description}${count > 1 ? ` (${count} events)` : ''}`),
    text: [
      `${monitor}: ${description}`,
      '',
      ...lines,
      ...(omitted > 0 ? [`And ${omitted} more.`] : []),
    ].join('\n'),
  };
}
