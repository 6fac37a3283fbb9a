import { checkOptionNames } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { withoutCredentials } from '../saving/credentials';
import {
  composeMessage,
  type MonitorAction,
  type Pacing,
  PACING_OPTIONS,
  readHttpUrl,
  readPacing,
} from './action';

/** The options of `webhook`. */
export interface WebhookOptions extends Pacing {
  url: string;
  /** Such as `Authorization`. They are not saved. */
  headers?: Readonly<Record<string, string>>;
}

const TIMEOUT_MS = 30_000;

/** Posts `{ text, events, omitted }` as JSON, by default at most once a second. */
export function webhook(options: WebhookOptions): MonitorAction {
  checkOptionNames('webhook', options, ['url', 'headers', ...PACING_OPTIONS]);
  const url = readHttpUrl('webhook', options.url);
  const pacing = readPacing('webhook', options, 1000);
  return {
    name: 'webhook',
    options: { url: withoutCredentials(url.href), ...pacing },
    ...pacing,
    async send(batch) {
      const { subject, text } = composeMessage(batch);
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', ...options.headers },
        body: JSON.stringify({ text: `${subject}\n${text}`, ...batch }),
        redirect: 'error',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      await response.body?.cancel();
      if (!response.ok)
        throw new GraticuleError('send-failed', `${url.origin} answered ${response.status}.`);
    },
  };
}
