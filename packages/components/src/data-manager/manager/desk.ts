import type { Store } from '@graticule/core';
import type { ReactElement } from 'react';
import type { FormCallbacks } from '../forms/ItemForm';
import type { PluginForms } from '../forms/PluginForm';

export interface Task {
  title: string;
  content: ReactElement;
  size?: 'large';
  role?: 'alertdialog';
}

/** What a command can do in the manager that offers it. */
export interface Desk {
  store: Store;
  forms: PluginForms | undefined;
  inUse: readonly string[];
  /** Shows a dialog, in place of any other. */
  open: (task: Task) => void;
  /** They close the dialog, and select what was made. */
  callbacks: Required<FormCallbacks>;
  /** Closes the dialog, and shows the text that `action` gives or the error that it throws. */
  attempt: (action: () => string) => void;
}
