import { GraticuleError } from '../../errors/graticule-error';
import { unknownName } from '../../errors/suggest';
import { builtInPlugins } from '../built-in/list';
import { type Reference, revive } from '../built-in/revive';
import { buffersOf, type JobReply, type JobRequest } from './messages';

function run({ plugin: name, inputs }: JobRequest): object {
  const plugin = builtInPlugins.find((candidate) => candidate.name === name);
  if (!plugin) throw unknownName('worker', 'plugin', name, []);
  for (const [input, value] of Object.entries(inputs)) {
    const { kind } = plugin.inputs[input];
    const isReference = (kind === 'model' || kind === 'filter') && typeof value === 'object';
    if (isReference) inputs[input] = revive(value as Reference);
  }
  return plugin.compute(inputs) as object;
}

self.addEventListener('message', ({ data: request }: MessageEvent<JobRequest>) => {
  const { id } = request;
  try {
    const computed = run(request);
    self.postMessage({ id, computed } satisfies JobReply, {
      transfer: buffersOf(Object.values(computed)),
    });
  } catch (cause) {
    const { code, message, position } = GraticuleError.from(cause, 'plugin-failed', request.plugin);
    self.postMessage({ id, error: { code, message, position } } satisfies JobReply);
  }
});
