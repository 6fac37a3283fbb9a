import { invalidOption } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { Pacer } from '../bytes/pacer';
import { fileNameOf } from '../bytes/url-bytes';
import { backOff } from '../live/follower';

/** A `WebSocket` or an `EventSource`, or a library's stand-in for one. */
interface RowSocket {
  readonly url: string;
  readonly readyState: number;
  addEventListener(type: 'message', listener: (event: object) => void): void;
  removeEventListener(type: 'message', listener: (event: object) => void): void;
}

/** A socket, or the `ws:` or `wss:` URL of one. */
export type SocketInput = RowSocket | string | URL;

/** A socket, or a stream of text, of bytes, or of rows as arrays or objects. */
export type StreamInput = SocketInput | ReadableStream<unknown>;

/** What is told of a connection's events. */
export interface Receiver {
  /** `isWhole` if it ends with a row's end, as a message does, and a chunk of bytes need not. */
  onData(data: unknown, isWhole: boolean): void;
  /** With `undefined`, when it has recovered. */
  onTrouble(error: GraticuleError | undefined): void;
  /** Nothing more will come. */
  onEnd(): void;
}

interface Closing {
  code: number;
  reason?: string;
}

const NORMAL_CLOSURES = [1000, 1005];
const FIRST_RETRY_MS = 250;

export function isSocket(input: unknown): input is SocketInput {
  if (typeof input === 'string' || input instanceof URL) return /^wss?:/i.test(String(input));
  return typeof input === 'object' && input !== null && 'readyState' in input && 'url' in input;
}

export function nameOfStream(input: StreamInput): string {
  if (!isSocket(input)) return 'the stream';
  const name = fileNameOf(typeof input === 'object' && 'url' in input ? input.url : String(input));
  return name === 'the URL' ? 'the stream' : name;
}

function lost(name: string, detail = ''): GraticuleError {
  return new GraticuleError('read-failed', `${name}: the connection failed or was lost${detail}.`);
}

function listenTo(socket: RowSocket, name: string, receiver: Receiver): () => void {
  const isClosed = (): boolean => socket.readyState >= 2;
  const listeners = {
    open: () => receiver.onTrouble(undefined),
    message: ({ data }: { data: unknown }) => receiver.onData(data, true),
    error() {
      receiver.onTrouble(lost(name));
      // An EventSource tries again by itself, unless it has closed.
      if (isClosed() && !('send' in socket)) receiver.onEnd();
    },
    close({ code, reason }: Closing) {
      const detail = ` (code ${code}${reason ? `, ${reason}` : ''})`;
      if (!NORMAL_CLOSURES.includes(code)) receiver.onTrouble(lost(name, detail));
      receiver.onEnd();
    },
  };
  if (isClosed()) throw new GraticuleError('read-failed', `${name}: the socket is closed.`);
  // Sockets differ in how they declare their events, but all have these.
  const entries = Object.entries(listeners) as ['message', (event: object) => void][];
  for (const [type, listener] of entries) socket.addEventListener(type, listener);
  return () => {
    for (const [type, listener] of entries) socket.removeEventListener(type, listener);
  };
}

/** A socket that is ours is opened again whenever it closes, once it has worked. */
function dial(url: string, name: string, receiver: Receiver): () => void {
  if (typeof WebSocket === 'undefined') {
    throw new GraticuleError(
      'unsupported-format',
      `${name}: this version of Node has no WebSocket. Pass a socket from the ws package.`,
    );
  }
  let hangUp: () => void;
  let delay: number | undefined;

  function open(): void {
    const socket = new WebSocket(url);
    const stop = listenTo(socket, name, {
      onData(data) {
        delay = 0;
        receiver.onData(data, true);
      },
      onTrouble: (error) => receiver.onTrouble(error),
      onEnd: retry,
    });
    hangUp = () => {
      stop();
      socket.close();
    };
  }
  function retry(): void {
    if (delay === undefined) return receiver.onEnd();
    receiver.onTrouble(lost(name));
    delay = backOff(delay, FIRST_RETRY_MS);
    const timer = setTimeout(open, delay);
    hangUp = () => clearTimeout(timer);
  }
  open();
  return () => hangUp();
}

function drain(stream: ReadableStream<unknown>, name: string, receiver: Receiver): () => void {
  const reader = stream.getReader();
  const pacer = new Pacer(undefined);
  async function readAll(): Promise<void> {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      receiver.onData(next.value, false);
      await pacer.step();
    }
  }
  void readAll()
    .catch((cause: unknown) => receiver.onTrouble(GraticuleError.from(cause, 'read-failed', name)))
    .then(() => receiver.onEnd());
  return () => void reader.cancel().catch(() => undefined);
}

/** Starts to listen at once, so that no message is missed, and returns the way to stop. */
export function connect(input: StreamInput, name: string, receiver: Receiver): () => void {
  if (input instanceof ReadableStream) return drain(input, name, receiver);
  if (!isSocket(input)) {
    const expected = 'a ReadableStream, a WebSocket, an EventSource or a ws: URL';
    throw invalidOption('openStream', 'the input', input, expected);
  }
  const isUrl = typeof input === 'string' || input instanceof URL;
  return isUrl ? dial(String(input), name, receiver) : listenTo(input, name, receiver);
}
