import type { JobReply, JobRequest } from './messages';

interface Job {
  request: JobRequest;
  buffers: ArrayBuffer[];
  finish: (reply: JobReply | undefined) => void;
}

/** One worker, which is started on first use and is given one job at a time. */
export class WorkerHost {
  readonly #start: () => Worker | Promise<Worker>;
  readonly #queue: Job[] = [];
  #worker: Promise<Worker | undefined> | undefined;
  #running: Job | undefined;
  #hasReplied = false;

  constructor(start: () => Worker | Promise<Worker>) {
    this.#start = start;
  }

  /** Resolves to `undefined` if no worker could finish the job, or if it was cancelled. */
  run(
    request: JobRequest,
    buffers: ArrayBuffer[],
    signal: AbortSignal | undefined,
  ): Promise<JobReply | undefined> {
    return new Promise((resolve) => {
      const cancel = (): void => this.#cancel(job);
      function finish(reply: JobReply | undefined): void {
        signal?.removeEventListener('abort', cancel);
        resolve(reply);
      }
      const job = { request, buffers, finish };
      signal?.addEventListener('abort', cancel);
      this.#queue.push(job);
      void this.#next();
    });
  }

  async #next(): Promise<void> {
    const starting = (this.#worker ??= this.#launch());
    const worker = await starting;
    const job = this.#running || starting !== this.#worker ? undefined : this.#queue.shift();
    if (!job) return;
    this.#running = job;
    try {
      if (worker) worker.postMessage(job.request, job.buffers);
      else this.#finish(undefined);
    } catch {
      // An input that cannot be cloned leaves the job to the caller.
      this.#finish(undefined);
    }
  }

  async #launch(): Promise<Worker | undefined> {
    try {
      const worker = await this.#start();
      worker.onmessage = ({ data }: MessageEvent<JobReply>) => {
        this.#hasReplied = true;
        this.#finish(data);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        // One that has never replied is forbidden here, and would be again; any other is replaced.
        this.#discard(this.#hasReplied);
      };
      return worker;
    } catch {
      return undefined;
    }
  }

  /** A computation cannot be interrupted, so its worker is ended, and the next job gets a new one. */
  #cancel(job: Job): void {
    if (job === this.#running) {
      this.#discard(true);
      return;
    }
    this.#queue.splice(this.#queue.indexOf(job), 1);
    job.finish(undefined);
  }

  #discard(isReplaced: boolean): void {
    void this.#worker?.then((worker) => {
      if (worker) Object.assign(worker, { onmessage: null, onerror: null }).terminate();
    });
    this.#worker = isReplaced ? undefined : Promise.resolve(undefined);
    this.#finish(undefined);
  }

  #finish(reply: JobReply | undefined): void {
    this.#running?.finish(reply);
    this.#running = undefined;
    if (this.#queue.length > 0) void this.#next();
  }
}
