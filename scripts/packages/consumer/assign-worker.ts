import { assignWorker } from 'graticule/core';
import { areaPlugin } from './area-plugin';

assignWorker(
  [areaPlugin],
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
