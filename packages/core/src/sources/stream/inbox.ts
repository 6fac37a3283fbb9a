import type { GraticuleError } from '../../errors/graticule-error';
import { connect, type StreamInput } from './connection';

/** What has come over a connection, and has yet to be read. */
export class Inbox {
  /** What is wrong with the connection at the moment. */
  trouble: GraticuleError | undefined;
  hasEnded = false;
  /** Called after every event. */
  onNews: () => void = () => undefined;

  readonly #disconnect: () => void;
  #messages: { data: unknown; isWhole: boolean }[] = [];

  constructor(input: StreamInput, name: string) {
    this.#disconnect = connect(input, name, {
      onData: (data, isWhole) => {
        this.#messages.push({ data, isWhole });
        this.onNews();
      },
      onTrouble: (error) => {
        this.trouble = error;
        this.onNews();
      },
      onEnd: () => {
        this.hasEnded = true;
        this.onNews();
      },
    });
  }

  get isEmpty(): boolean {
    return this.#messages.length === 0;
  }

  take(): { data: unknown; isWhole: boolean }[] {
    return this.#messages.splice(0);
  }

  close(): void {
    this.onNews = () => undefined;
    this.#disconnect();
  }
}
