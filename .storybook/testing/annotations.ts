import { configure } from 'storybook/test';

export { afterEach, beforeEach } from './console-errors';
export { renderToCanvas } from './render-without-act';

export function beforeAll(): void {
  // Storybook would wrap each event in `act`.
  configure({ eventWrapper: (dispatch) => dispatch() as unknown });
}
