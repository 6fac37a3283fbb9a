import { decode } from 'fast-png';

// What this throws reaches the page as an error event, and the page then decodes by itself.
self.addEventListener('message', ({ data: bytes }: MessageEvent<Uint8Array>) => {
  const png = decode(bytes, { checkCrc: true });
  self.postMessage(png, { transfer: [png.data.buffer as ArrayBuffer] });
});
