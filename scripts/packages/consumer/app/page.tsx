'use client';

import '../assign-worker';

export { App as default } from '../App';
