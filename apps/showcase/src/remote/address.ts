/** A server's address as it was typed, with what must not be kept taken out of it. */
export interface Address {
  url: string;
  user: string;
  password: string;
}

const KNOWN_PARAMETERS = ['user', 'password', 'database'];

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A lone % stands for itself.
    return text;
  }
}

/** What a password leaves behind where one of its characters is read as the end of it. */
function hasStrayParts({ pathname, searchParams, href }: URL): boolean {
  const hasUnknown = [...searchParams.keys()].some((key) => !KNOWN_PARAMETERS.includes(key));
  return hasUnknown || pathname.includes('@') || href.includes('#');
}

/** Its errors do not repeat the text, which may hold a password. */
export function parseAddress(text: string): Address {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw new Error(
      'The address is not one of HTTP. Write it as http://localhost:8123, with any password in its own field.',
    );
  if (hasStrayParts(url))
    throw new Error(
      'The address has more than a server, a path and ?database=. Put any password in its own field.',
    );

  const { searchParams } = url;
  const user = decoded(url.username) || (searchParams.get('user') ?? '');
  const password = decoded(url.password) || (searchParams.get('password') ?? '');
  url.username = url.password = '';
  searchParams.delete('user');
  searchParams.delete('password');
  return { url: url.href, user, password };
}

/** Whether `parseAddress` takes it, and finds no user or password in it. */
export function isBareAddress(text: string): boolean {
  try {
    const { user, password } = parseAddress(text);
    return user === '' && password === '';
  } catch {
    return false;
  }
}
