import { randomUUID } from 'node:crypto';
import { checkOptionNames, checkType, invalidOption } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import {
  composeMessage,
  type MonitorAction,
  oneLine,
  type Pacing,
  PACING_OPTIONS,
  readHttpUrl,
  readPacing,
} from '../store/monitors/action';
import { withoutCredentials } from '../store/saving/credentials';
import { sha256Crypt } from './sha256-crypt';

/** The options of `elog`. */
export interface ElogOptions extends Pacing {
  /** The logbook's own address, which ends in its name. */
  url: string;
  /** Neither is saved. */
  user?: string;
  password?: string;
  /** Such as `{ Author: 'Monitor' }`. `Subject` defaults to the event's description. */
  attributes?: Readonly<Record<string, string>>;
}

const MINUTE = 60_000;
const OWN_FIELDS = /^(cmd|exp|encoding|when|unm|upwd|text)$/i;

/** ELOG reads ISO-8859-1, in which whatever else is a question mark. */
function latin1(text: string): Buffer<ArrayBuffer> {
  return Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1');
}

function multipart(fields: Record<string, string>): { body: Buffer<ArrayBuffer>; type: string } {
  const boundary = randomUUID();
  const parts = Object.entries(fields).map(
    ([name, value]) =>
      `--${boundary}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  );
  return {
    body: latin1(`${parts.join('')}--${boundary}--\r\n`),
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

/** Success is a redirect to the new entry. */
async function checkAnswer(response: Response, url: URL): Promise<void> {
  const location = response.headers.get('location') ?? '';
  const page = await response.text();
  if (response.status === 302 && /(^|\/)\d+$/.test(location)) return;
  const isLogin = location.includes('fail') || /type=["']?password/i.test(page);
  const problem = isLogin
    ? 'refused the user or the password'
    : `made no entry, and answered ${response.status}`;
  throw new GraticuleError(
    'send-failed',
    `The logbook at ${url.origin}${url.pathname} ${problem}.`,
  );
}

/** Makes an entry in an ELOG logbook for a monitor's events, by default at most once a minute. */
export function elog(options: ElogOptions): MonitorAction {
  checkOptionNames('elog', options, ['url', 'user', 'password', 'attributes', ...PACING_OPTIONS]);
  const { user, password, attributes = {} } = options;
  const url = readHttpUrl('elog', options.url);
  const logbook = /([^/]+)\/?$/.exec(url.pathname)?.[1];
  if (!logbook)
    throw invalidOption('elog', 'url', url.origin, "one that ends in the logbook's name");
  if (!url.pathname.endsWith('/')) url.pathname += '/';

  const own = Object.entries(attributes).map(([name, value]) => {
    checkType('elog', `attributes.${name}`, value, 'string');
    const field = name.replace(/[^a-z\d]/gi, '_');
    if (OWN_FIELDS.test(field))
      throw invalidOption(
        'elog',
        'an attribute',
        name,
        'named otherwise: ELOG has that field itself',
      );
    return [field, oneLine(value)] as const;
  });
  const login: Record<string, string> =
    user === undefined
      ? {}
      : { unm: oneLine(user), upwd: sha256Crypt(Buffer.from(password ?? '')) };
  const pacing = readPacing('elog', options, MINUTE);
  return {
    name: 'elog',
    options: { url: withoutCredentials(url.href), attributes, ...pacing },
    ...pacing,
    async send(batch) {
      const { subject, text } = composeMessage(batch);
      const fixed = {
        cmd: 'Submit',
        exp: decodeURIComponent(logbook),
        Encoding: 'plain',
        When: String(Math.floor(Date.now() / 1000)),
      };
      const { body, type } = multipart({
        ...fixed,
        ...login,
        Subject: subject,
        ...Object.fromEntries(own),
        Text: text,
      });
      const signal = AbortSignal.timeout(MINUTE);
      await checkAnswer(
        await fetch(url, {
          method: 'POST',
          headers: { 'Content-Type': type },
          body,
          redirect: 'manual',
          signal,
        }),
        url,
      );
    },
  };
}
