import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { readArguments } from './arguments';
import { checkFields } from './check-fields';
import { bundlePlugin } from './plugin-module';
import { createShowcaseServer } from './server';
import { USAGE } from './usage';
import { writeFigures } from './write-figures';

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

async function main(args: string[]): Promise<void> {
  if (args.includes('--help')) {
    console.log(USAGE);
    return;
  }
  // npm runs scripts in the project's root, and says in INIT_CWD where it was called.
  const command = readArguments(args, process.env.INIT_CWD ?? process.cwd());
  for (const path of command.plugins) await bundlePlugin(path);
  await checkFields(command);

  const isWriting = command.figures.length > 0;
  const server = createShowcaseServer(fileURLToPath(new URL('../page', import.meta.url)), command);
  await listen(server, command.port ?? (isWriting ? ANY_PORT : undefined));
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  if (isWriting) await writeFigures(url, command).finally(() => server.close());
  else console.log(`Graticule is at ${url}`);
}

await main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
