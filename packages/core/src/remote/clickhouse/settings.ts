import { GraticuleError } from '../../errors/graticule-error';

/** With any other value, a lost shard or a limit would give part of a result, and no error. */
const FOR_WHOLE_RESULTS: Record<string, string> = {
  skip_unavailable_shards: '0',
  read_overflow_mode: 'throw',
  read_overflow_mode_leaf: 'throw',
  group_by_overflow_mode: 'throw',
  sort_overflow_mode: 'throw',
  result_overflow_mode: 'throw',
  timeout_overflow_mode: 'throw',
  timeout_overflow_mode_leaf: 'throw',
};

const CANCEL_ON_CLOSE = 'cancel_http_readonly_queries_on_client_close';
const REPLACE = 'replace_running_query';

const NAMES = [...Object.keys(FOR_WHOLE_RESULTS), 'readonly', CANCEL_ON_CLOSE, REPLACE];

export const SETTINGS_QUERY = `SELECT name, value FROM system.settings WHERE name IN ('${NAMES.join("', '")}')`;

export interface Settings {
  /** Sent with every query. */
  parameters: Record<string, string>;
  /** Whether a query is stopped by sending another under its id, and not by hanging up. */
  cancelsByReplacing: boolean;
}

/** A user with `readonly = 1` may change no setting, and must have the right ones already. */
export function chooseSettings(title: string, present: ReadonlyMap<string, string>): Settings {
  const isLocked = present.get('readonly') === '1';
  const parameters: Record<string, string> = {};
  for (const [name, wanted] of Object.entries(FOR_WHOLE_RESULTS)) {
    const value = present.get(name) ?? wanted;
    if (value === wanted) continue;
    parameters[name] = wanted;
    if (!isLocked) continue;
    throw new GraticuleError(
      'read-failed',
      `${title} has ${name} = ${value} for this user, so it could give part of the data as if it were all. Set it to ${wanted}, or readonly to 2.`,
    );
  }

  const canceller = present.has(CANCEL_ON_CLOSE) ? CANCEL_ON_CLOSE : REPLACE;
  if (!isLocked) {
    parameters[canceller] = '1';
    // A Distributed table can ask to skip shards itself, unless the query says otherwise.
    parameters.skip_unavailable_shards = '0';
  }
  const canReplace = !isLocked || present.get(REPLACE) === '1';
  return { parameters, cancelsByReplacing: canceller === REPLACE && canReplace };
}
