import type { Edit } from '../workspace/layout-edits';
import { useWorkspace } from '../workspace/use-workspace';
import { useShell } from './shell';

/** Removes something from the layout, and offers to bring it back. */
export function useRemoval(): (what: string, edit: Edit) => void {
  const workspace = useWorkspace();
  const { tell } = useShell();
  return (what, edit) => {
    const before = workspace.layout;
    workspace.change(edit);
    tell({ text: `Removed ${what}. Its data stays.`, undo: () => workspace.change(() => before) });
  };
}
