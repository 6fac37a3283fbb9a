import { ByteBuffer } from '../bytes/byte-buffer';
import type { Dialect } from './dialect';
import { detectByteEncoding, detectUtf16, makeTranscoder } from './encoding';
import { findLayout } from './layout/layout';
import { refuseNonText } from './refuse-non-text';
import { decodeLines, wholeLinesLength } from './rows/line-ends';
import { LineFeeder, lineTooLong, MAX_LINE_BYTES } from './rows/line-feeder';
import { type Batch, RowScanner } from './rows/row-scanner';
import { WarningList } from './warnings';

const FIRST_SAMPLE_BYTES = 1 << 15;
const ENOUGH_ROWS = 20;
/** So much of a file is read before its number of rows is estimated. */
const FRACTION_BEFORE_ESTIMATE = 1 / 8;

interface Sample {
  lines: string[];
  encoding: Dialect['encoding'];
}

interface Body {
  transcode: (chunk: Uint8Array) => Uint8Array;
  feeder: LineFeeder;
  scanner: RowScanner;
}

/**
 * Reads delimited text from chunks of bytes. It gathers a sample, works out the layout from that,
 * and then streams. The sample is a fixed number of bytes, so the chunks' sizes change nothing.
 */
export class TableParser {
  readonly #name: string;
  readonly #given: Partial<Dialect>;
  #head = new ByteBuffer();
  #sampleBytes: number;
  #body: Body | undefined;
  #hasReserved = false;

  constructor(name: string, given: Partial<Dialect>, sampleBytes = FIRST_SAMPLE_BYTES) {
    this.#name = name;
    this.#given = given;
    this.#sampleBytes = sampleBytes;
  }

  /** Whether the layout is fixed, so that each row is handed over only once. */
  get isSettled(): boolean {
    return this.#body !== undefined;
  }

  push(chunk: Uint8Array, fraction = 0): void {
    if (!this.#body) {
      this.#gather(chunk);
      return;
    }
    this.#body.feeder.push(this.#body.transcode(chunk));
    if (!this.#hasReserved && fraction >= FRACTION_BEFORE_ESTIMATE) {
      this.#hasReserved = true;
      this.#body.scanner.reserve(1 / fraction);
    }
  }

  #gather(chunk: Uint8Array): void {
    this.#head.append(chunk);
    for (; !this.#body && this.#head.length >= this.#sampleBytes; this.#sampleBytes *= 2) {
      const sample = this.#sample(this.#sampleBytes, false);
      if (!this.#isEnough(sample) && this.#sampleBytes < MAX_LINE_BYTES) continue;
      if (sample.lines.length === 0) throw lineTooLong(this.#name);
      this.#body = this.#start(sample);
      this.#head = new ByteBuffer();
    }
  }

  /**
   * The rows since the last call; more may be pushed afterwards. While the file is shorter than a
   * sample, each call reads it anew, since its first rows may have misled.
   */
  drain(includeTail: boolean): Batch {
    const body = this.#body ?? this.#start(this.#sample(this.#head.length, includeTail));
    return body.feeder.drain(includeTail);
  }

  #isEnough({ lines }: Sample): boolean {
    const body = lines.slice((this.#given.dataLine ?? 1) - 1);
    return (
      body.slice(-10 * ENOUGH_ROWS).filter((line) => /^(?!\s*[#%!/]).*\d/.test(line)).length >=
      ENOUGH_ROWS
    );
  }

  #sample(length: number, includeTail: boolean): Sample {
    const head = this.#head.view().subarray(0, length);
    const known = this.#given.encoding ?? detectUtf16(head);
    const bytes = makeTranscoder(known)(head);
    refuseNonText(bytes, this.#name);

    const used = includeTail ? bytes : bytes.subarray(0, wholeLinesLength(bytes));
    const encoding = known ?? detectByteEncoding(used);
    return { lines: decodeLines(used, encoding), encoding };
  }

  #start({ lines, encoding }: Sample): Body {
    const warnings = new WarningList();
    const layout = findLayout(lines, encoding, this.#given, this.#name, warnings);
    const scanner = new RowScanner(layout, this.#name, warnings);
    const feeder = new LineFeeder(scanner, this.#name);
    const transcode = makeTranscoder(encoding);
    feeder.push(transcode(this.#head.view()));
    return { transcode, feeder, scanner };
  }
}
