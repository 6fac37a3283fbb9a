import { checkOptionNames, invalidOption } from '../errors/check';
import {
  composeMessage,
  type MonitorAction,
  oneLine,
  type Pacing,
  PACING_OPTIONS,
  readPacing,
} from '../store/monitors/action';

/** Nodemailer's settings for SMTP, of which these are the usual ones. */
export interface SmtpSettings {
  host: string;
  port?: number;
  secure?: boolean;
  auth?: { user: string; pass: string };
  [other: string]: unknown;
}

/** The options of `email`. */
export interface EmailOptions extends Pacing {
  /** It is not saved. */
  smtp: SmtpSettings;
  from: string;
  to: string | readonly string[];
}

const MINUTE = 60_000;

/** Sends a monitor's events by e-mail, by default at most once a minute. */
export function email(options: EmailOptions): MonitorAction {
  checkOptionNames('email', options, ['smtp', 'from', 'to', ...PACING_OPTIONS]);
  const { smtp, from } = options;
  const to = [options.to].flat();
  if (typeof (smtp as Partial<SmtpSettings> | undefined)?.host !== 'string') {
    throw invalidOption('email', 'smtp', typeof smtp, 'the settings of a server, with its host');
  }
  for (const address of [from, ...(to.length > 0 ? to : [undefined])]) {
    const isAddress =
      typeof address === 'string' && address.includes('@') && oneLine(address) === address;
    if (!isAddress)
      throw invalidOption('email', 'an address', address, 'one line, such as name@example.org');
  }
  const pacing = readPacing('email', options, MINUTE);
  return {
    name: 'email',
    options: { from, to, ...pacing },
    ...pacing,
    async send(batch) {
      const { createTransport } = await import('nodemailer');
      const transport = createTransport(smtp);
      try {
        await transport.sendMail({ from, to, ...composeMessage(batch) });
      } finally {
        transport.close();
      }
    },
  };
}
