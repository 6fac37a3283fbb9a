const SECRET_NAME = /token|key|sig|secret|pass|pwd|auth|credential|session/i;

/** A URL, which may be relative, without its user and password, and without any parameter that is named like a secret. */
export function withoutCredentials(url: string): string {
  const [, path, query = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(url) ?? [];
  const kept = query
    .split('&')
    .filter((part) => part !== '' && !SECRET_NAME.test(part.split('=')[0]));
  return (
    path.replace(/^([a-z][\w+.-]*:)?\/\/[^/]*@/i, '$1//') +
    (kept.length > 0 ? `?${kept.join('&')}` : '')
  );
}
