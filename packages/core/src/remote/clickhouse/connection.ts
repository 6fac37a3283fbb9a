import { GraticuleError } from '../../errors/graticule-error';
import type { Address } from './address';
import { findServerError, shortened } from './server-error';
import { chooseSettings, type Settings, SETTINGS_QUERY } from './settings';

/** As much of `fetch` as a connection uses. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const UNKNOWN_TABLE = 60;
const UNKNOWN_DATABASE = 81;
const CANCEL_TIMEOUT_MS = 5000;

function newQueryId(): string {
  return `graticule-${crypto.getRandomValues(new Uint32Array(3)).join('-')}`;
}

/** ClickHouse's HTTP interface. Every request is a GET, in which the server itself allows only reads. */
export class Connection {
  readonly #address: Address;
  readonly #fetch: Fetch;
  readonly #timeout: number;
  #settings: Settings = { parameters: {}, cancelsByReplacing: false };

  constructor(address: Address, fetch: Fetch, timeout: number) {
    this.#address = address;
    this.#fetch = fetch;
    this.#timeout = timeout;
  }

  /** Learns what this server and user allow. Call it first. */
  async negotiate(signal?: AbortSignal): Promise<void> {
    const rows = await this.texts(SETTINGS_QUERY, signal);
    const present = new Map(rows.map(([name, value]) => [name, value]));
    this.#settings = chooseSettings(this.#address.title, present);
  }

  /** The rows of a query that gives strings. */
  async texts(sql: string, signal?: AbortSignal): Promise<string[][]> {
    const body = await this.#request(`${sql} FORMAT JSONCompact`, signal);
    try {
      const { data } = JSON.parse(new TextDecoder().decode(body)) as { data: unknown[][] };
      return data.map((row) => row.map(String));
    } catch {
      throw this.#failure(
        'gave a reply that is not ClickHouse’s. Check its HTTP port, 8123 by default.',
      );
    }
  }

  /** The rows of a query that gives `width` values of Float64. */
  async numbers(sql: string, width: number, signal?: AbortSignal): Promise<number[][]> {
    const body = await this.#request(`${sql} FORMAT RowBinary`, signal);
    const rowBytes = width * Float64Array.BYTES_PER_ELEMENT;
    if (body.length % rowBytes !== 0) throw this.#failure('gave a reply that is cut short.');
    const view = new DataView(body.buffer);
    return Array.from({ length: body.length / rowBytes }, (_, row) =>
      Array.from({ length: width }, (_, place) =>
        view.getFloat64(row * rowBytes + place * 8, true),
      ),
    );
  }

  #failure(problem: string, code: 'read-failed' | 'unknown-name' = 'read-failed'): GraticuleError {
    return new GraticuleError(code, `${this.#address.title} ${problem}`);
  }

  async #request(sql: string, signal: AbortSignal | undefined): Promise<Uint8Array> {
    signal?.throwIfAborted();
    const id = newQueryId();
    const controller = new AbortController();
    const stop = (): void => {
      controller.abort();
      this.#cancel(id);
    };
    signal?.addEventListener('abort', stop);
    const timer = setTimeout(stop, Math.min(this.#timeout, 2 ** 31 - 1));

    let response: Response;
    let body: Uint8Array;
    try {
      response = await this.#send(sql, id, controller.signal);
      body = new Uint8Array(await response.arrayBuffer());
    } catch (cause) {
      signal?.throwIfAborted();
      if (controller.signal.aborted)
        throw this.#failure(`did not answer within ${this.#timeout / 1000} s.`);
      const reason = this.#address.scrub(cause instanceof Error ? cause.message : String(cause));
      throw this.#failure(
        `cannot be reached (${reason}). It may be down, or not allow this page's origin.`,
      );
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
    this.#check(response, body);
    return body;
  }

  #check(response: Response, body: Uint8Array): void {
    const error = findServerError(body);
    if (error) {
      const isUnknown = error.code === UNKNOWN_TABLE || error.code === UNKNOWN_DATABASE;
      const reason = shortened(this.#address.scrub(error.reason));
      throw this.#failure(
        `gave error ${error.code}: ${reason}`,
        isUnknown ? 'unknown-name' : 'read-failed',
      );
    }
    if (!response.ok) throw this.#failure(`answered with status ${response.status}.`);
  }

  #send(sql: string, id: string, signal: AbortSignal): Promise<Response> {
    const { headers } = this.#address;
    const url = new URL(this.#address.url);
    const parameters = { ...this.#settings.parameters, query_id: id, query: sql };
    for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
    // With credentials of its own, a browser would answer a wrong password with a prompt.
    const isNamed = 'Authorization' in headers || url.searchParams.has('user');
    const fetch = this.#fetch;
    return fetch(url.href, { headers, signal, credentials: isNamed ? 'omit' : 'same-origin' });
  }

  #cancel(id: string): void {
    if (!this.#settings.cancelsByReplacing) return;
    this.#send('SELECT 1', id, AbortSignal.timeout(CANCEL_TIMEOUT_MS))
      .then((response) => response.arrayBuffer())
      // If this fails, the query only runs to its end.
      .catch(() => undefined);
  }
}
