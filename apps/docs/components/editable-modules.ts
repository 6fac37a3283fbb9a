/** What the editor can import. An example that imports anything else runs, but has no editor. */
export const EDITABLE_MODULES = [
  'graticule/components',
  'graticule/core',
  'graticule/hooks',
  'react',
] as const;

export type EditableModule = (typeof EDITABLE_MODULES)[number];

export function isEditableModule(name: string): name is EditableModule {
  return EDITABLE_MODULES.some((known) => known === name);
}
