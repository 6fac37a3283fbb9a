import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { readArguments, USAGE } from './arguments';
import { createShowcaseServer } from './server';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;
const ANY_PORT = 0;

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port !== undefined)
      throw new Error(`Port ${port} is in use. Choose another with --port.`, { cause: error });
    await listen(server, ANY_PORT);
  }
}

async function main(): Promise<void> {
  // npm runs scripts in the project's root, and says in INIT_CWD where it was called.
  const { files, port, wantsHelp } = readArguments(
    process.argv.slice(2),
    process.env.INIT_CWD ?? process.cwd(),
  );
  if (wantsHelp) {
    console.log(USAGE);
    return;
  }
  const server = createShowcaseServer(fileURLToPath(new URL('../page', import.meta.url)), files);
  await listen(server, port);
  console.log(`Graticule is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}

await main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
