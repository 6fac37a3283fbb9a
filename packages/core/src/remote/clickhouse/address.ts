import { GraticuleError } from '../../errors/graticule-error';

/** Where requests go, and as whom. */
export interface Address {
  /** With no password in it. */
  url: URL;
  /** The server's name in a message. */
  title: string;
  headers: Record<string, string>;
  /** Removes the password from a text that came from elsewhere. */
  scrub(text: string): string;
}

function parse(url: string | URL): URL {
  const page = (globalThis as { location?: { href: string } }).location?.href;
  const parsed = URL.canParse(String(url), page) ? new URL(url, page) : undefined;
  if (parsed?.protocol === 'http:' || parsed?.protocol === 'https:') return parsed;
  // The text is not repeated, since it may hold a password.
  throw new GraticuleError(
    'invalid-option',
    'openClickHouse: url must be an HTTP address, such as "http://localhost:8123".',
  );
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    return text;
  }
}

function base64Of(text: string): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(text)));
}

/** A user and a password that are written in the URL are moved out of it. */
export function addressOf(given: { url: string | URL; user?: string; password?: string }): Address {
  const url = parse(given.url);
  const { searchParams } = url;
  const user = given.user ?? decoded(url.username) ?? searchParams.get('user') ?? '';
  const password = given.password ?? decoded(url.password) ?? searchParams.get('password') ?? '';
  url.username = url.password = url.hash = '';
  searchParams.delete('user');
  searchParams.delete('password');
  const title = `ClickHouse at ${url.origin}${url.pathname.replace(/\/$/, '')}`;

  if (password === '') {
    // With no header a browser sends no preflight request, which older servers cannot answer.
    if (user !== '') searchParams.set('user', user);
    return { url, title, headers: {}, scrub: (text) => text };
  }
  const token = base64Of(`${user || 'default'}:${password}`);
  return {
    url,
    title,
    headers: { Authorization: `Basic ${token}` },
    scrub: (text) => text.replaceAll(token, '…').replaceAll(password, '…'),
  };
}
