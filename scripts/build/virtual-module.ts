export interface EmbedPlugin {
  name: string;
  resolveId(id: string): string | undefined;
  load(id: string): Promise<string | undefined>;
}

/** A plugin for Vite and tsdown, by which `virtual:<name>` is the code that `generate` gives. */
export function virtualModule(name: string, generate: () => Promise<string>): EmbedPlugin {
  const resolved = `\0${name}`;
  return {
    name: `embed-${name}`,
    resolveId: (id) => (id === `virtual:${name}` ? resolved : undefined),
    load: async (id) => (id === resolved ? generate() : undefined),
  };
}
