import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { execute, userEnvironment } from './projects';

export interface NextServer {
  origin: string;
  /** What it has written to its standard error. */
  errors: string[];
}

/** Builds a project's Next.js app, and serves it on loopback until the test ends. */
export async function serveNextApp(project: string): Promise<NextServer> {
  const next = join(project, 'node_modules/next/dist/bin/next');
  const { stderr } = await execute(project, process.execPath, next, 'build');
  const errors = stderr ? [stderr] : [];

  const server = spawn(
    process.execPath,
    [next, 'start', '--hostname', '127.0.0.1', '--port', '0'],
    {
      cwd: project,
      env: userEnvironment(),
    },
  );
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    server.kill('SIGKILL');
    await exited;
  });
  server.stderr.on('data', (text) => errors.push(String(text)));

  return new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => {
      const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(String(text))?.[0];
      if (origin) resolve({ origin, errors });
    });
    void exited.then(() => reject(new Error(`next start ended:\n${errors.join('')}`)));
  });
}
