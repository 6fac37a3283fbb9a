/** The control that suits a type. */
export type Control =
  | { type: 'boolean' | 'number' | 'text' | 'color' | 'object' }
  | { type: 'select'; options: (string | number | boolean)[] };

/** A prop of a component, or a parameter or an option of a hook. */
export interface Row {
  name: string;
  type: string;
  description: string;
  isRequired: boolean;
  /** The interface that it is inherited from, if it is. */
  origin?: string;
  control?: Control;
}

/** An exported component or hook. */
export interface Subject {
  description: string;
  rows: Row[];
}

export type Api = Partial<Record<string, Subject>>;
