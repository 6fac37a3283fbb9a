/** The server writes at most this much of an error after the rows that it has sent. */
const TAIL_BYTES = 16_384;
const LONGEST_REASON = 400;

const EXCEPTION =
  /Code: (\d+)[.,] (?:e\.displayText\(\) = )?(?:DB::\w*Exception|Exception)\b:? ?(.*)/;

export interface ServerError {
  code: number;
  reason: string;
}

/**
 * The error at the end of a reply. One that occurs after the first rows cannot change the status of
 * 200, and is added to the body as text, whatever the format.
 */
export function findServerError(body: Uint8Array): ServerError | undefined {
  const found = EXCEPTION.exec(new TextDecoder().decode(body.subarray(-TAIL_BYTES)));
  if (!found) return undefined;
  const reason = found[2].replace(/, e\.what\(\) = .*| \(version .*/, '').trim();
  return { code: Number(found[1]), reason };
}

export function shortened(reason: string): string {
  return reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason;
}
