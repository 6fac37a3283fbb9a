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
/** Chat services put a hook's key in its path, as a long run of characters that is not just words. */
const LONG_RUN = /[\w-]{20,}/g;
const NOT_SAVED = '(not-saved)';

function urlToSave({ origin, pathname, search }: URL): string {
  const path = pathname.replace(LONG_RUN, (run) => (/[A-Z\d]/.test(run) ? NOT_SAVED : run));
  return withoutCredentials(origin + path + search);
}

/** Posts `{ text, events, omitted }` as JSON, by default at most once a second. */
export function webhook(options: WebhookOptions): MonitorAction {
  checkOptionNames('webhook', options, ['url', 'headers', ...PACING_OPTIONS]);
  const url = readHttpUrl('webhook', options.url);
  const pacing = readPacing('webhook', options, 1000);
  return {
    name: 'webhook',
    options: { url: urlToSave(url), ...pacing },
    ...pacing,
    async send(batch) {
      if (url.pathname.includes(NOT_SAVED)) {
        throw new GraticuleError(
          'send-failed',
          `The key in the URL for ${url.origin} was not saved. Give the whole URL again.`,
        );
      }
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
