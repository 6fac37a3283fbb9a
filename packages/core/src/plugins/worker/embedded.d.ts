/** `entry.ts` and all it imports, as the text of one script. See scripts/build/embed-worker.ts. */
declare module 'virtual:worker-script' {
  export const workerScript: string;
}
