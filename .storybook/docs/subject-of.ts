import api from 'virtual:api-docs';
import type { Subject } from './api';

interface Entry {
  title: string;
  parameters: { subject?: string };
}

/** The export that ends an entry's title, or that its `subject` parameter names. */
export function subjectOf({ title, parameters }: Entry): Subject | undefined {
  return api[parameters.subject ?? title.slice(title.lastIndexOf('/') + 1)];
}
