import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { LaunchFile } from '../server/launch';
import { App } from './App';

async function readLaunchFiles(): Promise<LaunchFile[]> {
  const response = await fetch('/launch.json');
  return (await response.json()) as LaunchFile[];
}

// Served by anything but its own server, the page has no files to open.
const launchFiles = await readLaunchFiles().catch(() => []);
const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App launchFiles={launchFiles} />
    </StrictMode>,
  );
}
