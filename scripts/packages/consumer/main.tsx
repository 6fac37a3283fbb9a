// The entry for Vite.
import { createRoot } from 'react-dom/client';
import { App } from './App';
import './assign-worker';

createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);
