import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { withFile } from './scratch';
import { REPEATS, type Timing } from './timing';

type Library = 'NumPy' | 'SciPy';

const SCRIPT = fileURLToPath(new URL('../python/peer.py', import.meta.url));
const PYTHON = process.env.PYTHON ?? 'python3';

/** Times a task of python/peer.py on the same bytes; `undefined` if there is no SciPy. */
export function timePython(
  library: Library,
  task: string,
  input: Uint8Array | Float64Array,
): (Timing & { name: string }) | undefined {
  if (spawnSync(PYTHON, ['-c', 'import scipy']).status !== 0) return undefined;
  const { status, stdout, stderr } = withFile(input, (path) =>
    spawnSync(PYTHON, [SCRIPT, task, path, String(REPEATS)], { encoding: 'utf8' }),
  );
  if (status !== 0) throw new Error(stderr);
  const { versions, ...timing } = JSON.parse(stdout) as Timing & {
    versions: Record<Library, string>;
  };
  return { ...timing, name: `${library} ${versions[library]}` };
}
