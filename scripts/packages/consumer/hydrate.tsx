// The entry for esbuild, which does not follow a worker's URL: the worker is a second entry.
import { assignWorker } from 'graticule/core';
import { hydrateRoot } from 'react-dom/client';
import { App } from './App';
import { areaPlugin } from './area-plugin';

assignWorker([areaPlugin], () => new Worker('worker.js'));
hydrateRoot(document.body.children[0], <App />);
