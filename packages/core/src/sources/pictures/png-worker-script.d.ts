/** `png-worker.ts` and its decoder, as the text of one script. See scripts/build/embed-worker.ts. */
declare module 'virtual:png-worker-script' {
  export const workerScript: string;
}
