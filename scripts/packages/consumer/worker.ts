import { servePlugins } from 'graticule/core';
import { areaPlugin } from './area-plugin';

servePlugins([areaPlugin]);
