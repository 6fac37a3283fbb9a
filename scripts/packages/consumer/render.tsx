// Prints the page that hydrate.tsx takes over.
import { renderToString } from 'react-dom/server';
import { App } from './App';

console.log(`<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<script defer src="hydrate.js"></script>
<div>${renderToString(<App />)}</div>`);
