import { createContext, useContext } from 'react';
import type { Request } from '../dialogs/request';

export interface Notice {
  text: string;
  isProblem?: boolean;
  undo?: () => void;
}

/** What any part of the page may ask of the whole. */
export interface Shell {
  ask: (request: Request) => void;
  tell: (notice: Notice) => void;
  /** Shows a failure as a notice. */
  complain: (error: unknown) => void;
}

export const ShellContext = createContext<Shell | undefined>(undefined);

export function useShell(): Shell {
  const shell = useContext(ShellContext);
  if (!shell) throw new Error('useShell needs a ShellContext above it.');
  return shell;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
