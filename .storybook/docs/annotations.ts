import { withGeneratedRows } from './arg-types';
import { DocsPage } from './DocsPage';
import { ThemedContainer } from './ThemedContainer';

export const argTypesEnhancers = [withGeneratedRows];

export const parameters = {
  controls: { expanded: true },
  docs: {
    page: DocsPage,
    container: ThemedContainer,
    // Code that is made from the rendered elements would spell out every sample.
    source: { type: 'code' },
  },
};
