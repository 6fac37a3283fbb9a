import { definePlugin } from '../define-plugin';
import { markPortable } from '../portable';

/** `definePlugin` for one that is in `builtInPlugins`, where the worker finds it by its name. */
export const defineBuiltIn: typeof definePlugin = (definition) =>
  markPortable(definePlugin(definition));
