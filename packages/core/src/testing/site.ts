import { inject } from 'vitest';

const server = inject('fileServer');

export const { hasSharedData } = server;

export const sharedUrl = (path) => `${server.url}/shared/${path}`;

/** A folder of its own on the tests' loopback server, holding `files` to begin with. */
export async function createSite(files = {}) {
  const root = `${server.url}/${crypto.randomUUID()}`;
  const send = async (method, path, body) => (await fetch(root + path, { method, body })).text();
  const site = {
    url: (path) => `${root}/${path}`,
    write: (path, content) => send('PUT', `/${path}`, content),
    append: (path, content) => send('PATCH', `/${path}`, content),
    remove: (path) => send('DELETE', `/${path}`),
    setDown: (isDown) => send('POST', `?down=${isDown ? 'yes' : 'no'}`),
    /** `bytesSent` so far, and the sockets that are `listeners`. */
    status: async () => JSON.parse(await send('POST', '')),
  };
  for (const [path, content] of Object.entries(files)) await site.write(path, content);
  return site;
}
