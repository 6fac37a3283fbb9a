import { GraticuleError } from '../../errors/graticule-error';
import { unknownName } from '../../errors/suggest';
import { builtInPlugins } from '../built-in/list';
import { reviveInputs } from '../built-in/revive';
import { checkPlugin, type Plugin } from '../define-plugin';
import { buffersOf, type JobReply, type JobRequest } from './messages';

/** What a worker's own script calls, to run these plugins, models and filters, and the built-in ones. */
export function servePlugins(own: readonly Plugin[]): void {
  for (const plugin of own) checkPlugin('servePlugins', plugin);
  const plugins = [...own, ...builtInPlugins];

  function run({ plugin: name, inputs }: JobRequest): object {
    const plugin = plugins.find((candidate) => candidate.name === name);
    if (!plugin)
      throw unknownName(
        'servePlugins',
        'plugin',
        name,
        own.map((each) => each.name),
      );
    return plugin.compute(reviveInputs(plugin, inputs, plugins)) as object;
  }

  self.addEventListener('message', ({ data: request }: MessageEvent<JobRequest>) => {
    try {
      const computed = run(request);
      self.postMessage({ computed } satisfies JobReply, {
        transfer: buffersOf(Object.values(computed)),
      });
    } catch (cause) {
      const { code, message, position } = GraticuleError.from(
        cause,
        'plugin-failed',
        request.plugin,
      );
      self.postMessage({ error: { code, message, position } } satisfies JobReply);
    }
  });
}
