import type { ClickHouseOptions } from '@graticule/core';
import { layersOf, type Layout, type Remote, type RemoteTableSpec } from '../workspace/layout';

/** The same for tables that one password opens. */
export function accountOf({ url, user }: RemoteTableSpec): string {
  return JSON.stringify([url, user]);
}

export function titleOfAccount({ url, user }: RemoteTableSpec): string {
  return user === '' ? url : `${url} as ${user}`;
}

export function remotesOf(layout: Layout): Remote[] {
  return layersOf(layout).flatMap(({ remote }) => remote ?? []);
}

export function optionsOf(
  { url, table, x, user }: RemoteTableSpec,
  password: string,
): ClickHouseOptions {
  return { url, table, x, user, password };
}
