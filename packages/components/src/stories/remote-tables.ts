import type { RemoteTable } from '@graticule/core';
import { simulatedArchive } from '../../../../docs/examples/remote/simulated-archive';
import { never } from './never';

const answering = simulatedArchive(20, 100_000);

function answeringWith(answer: () => Promise<never>): RemoteTable {
  return { ...answering, extent: answer, envelope: answer, histogram: answer, boxStats: answer };
}

/** Stand-ins for a database, in each of its states. */
const TABLES = {
  answering,
  empty: simulatedArchive(0, 0),
  silent: answeringWith(never),
  down: answeringWith(() => Promise.reject(new Error('the server is down'))),
};

/** Args in which the table goes by its name in `TABLE_CONTROL`. */
export function tableNamed(name: keyof typeof TABLES): { table: RemoteTable } {
  // Storybook maps the name to the table before it renders.
  return { table: name as unknown as RemoteTable };
}

export const TABLE_CONTROL = {
  table: { control: 'select', options: Object.keys(TABLES), mapping: TABLES },
} as const;
