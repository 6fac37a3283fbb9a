import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { figurePage } from './launch/figure-page';
import { prepareStart } from './launch/start';

// Not awaited at the top: the readers' chunks import this module, and would wait for it.
void prepareStart().then((start) => {
  const root = createRoot(document.getElementById('root') ?? document.body);
  if (location.search === '?figures') {
    Object.assign(globalThis, figurePage(root, start));
    return;
  }
  root.render(
    <StrictMode>
      <App start={start} />
    </StrictMode>,
  );
});
