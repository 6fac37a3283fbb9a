export { openPath } from './open-path';
