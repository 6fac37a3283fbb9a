import { type ClickHouseOptions, openClickHouse, type RemoteTable } from '@graticule/core';
import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../frame/shell';

export interface Opening {
  isBusy: boolean;
  problem: string | undefined;
  /** `undefined` if it failed, or was given up. */
  open: (options: ClickHouseOptions) => Promise<RemoteTable | undefined>;
  /** Gives up any attempt, and shows `problem` in place of the last one. */
  reset: (problem?: string) => void;
}

/** Without the function's name, which means nothing to the user of a dialog. */
function problemOf(error: unknown): string {
  const message = messageOf(error);
  return message.replace(/^openClickHouse: there/, 'There').replace(/^openClickHouse: /, '');
}

/** A dialog's attempts to open a table. One that is under way ends with the dialog. */
export function useOpening(): Opening {
  const [state, setState] = useState<{ isBusy: boolean; problem?: string }>({ isBusy: false });
  const attempt = useRef<AbortController>(undefined);
  useEffect(() => () => attempt.current?.abort(), []);

  function reset(problem?: string): void {
    attempt.current?.abort();
    setState({ isBusy: false, problem });
  }

  async function open(options: ClickHouseOptions): Promise<RemoteTable | undefined> {
    attempt.current?.abort();
    attempt.current = new AbortController();
    const { signal } = attempt.current;
    setState({ isBusy: true });
    try {
      const table = await openClickHouse({ ...options, signal });
      signal.throwIfAborted();
      setState({ isBusy: false });
      return table;
    } catch (error) {
      if (!signal.aborted) reset(problemOf(error));
      return undefined;
    }
  }

  return { isBusy: state.isBusy, problem: state.problem, open, reset };
}
