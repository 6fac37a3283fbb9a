import { servePlugins } from './serve';

servePlugins([]);
