'use client';

import type { Plugin, Store } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import type { ReactElement } from 'react';
import { Panel } from './controls/Panel';
import { SearchList } from './controls/SearchList';
import { installedPlugins } from './installed-plugins';
import { titleOf } from './names';

/** The props of `PluginList`. */
export interface PluginListProps {
  /** Default: that of the nearest `StoreProvider`. */
  store?: Store;
  /** Which plugins to list. Default: all. */
  filter?: (plugin: Plugin) => boolean;
  /** Called with the plugin that is pressed. */
  onSelect?: (plugin: Plugin) => void;
  /** Whether its search field takes the focus when it mounts. */
  autoFocus?: boolean;
}

function detailOf({ description, author, version }: Plugin): string {
  const credit = [author, version].filter(Boolean).join(', ');
  return [description, credit && `(${credit})`].filter(Boolean).join(' ');
}

/** The store's own plugins and the built-in ones, with their descriptions, to search and choose from. */
export function PluginList({ store, filter, onSelect, autoFocus }: PluginListProps): ReactElement {
  const plugins = installedPlugins(useStore(store)).filter((plugin) => filter?.(plugin) ?? true);
  const options = plugins.map((plugin) => ({
    value: plugin.name,
    label: titleOf(plugin),
    detail: detailOf(plugin),
  }));
  function choose(name: string): void {
    const plugin = plugins.find((each) => each.name === name);
    if (plugin) onSelect?.(plugin);
  }
  return (
    <Panel>
      <SearchList label="Plugins" options={options} onChoose={choose} autoFocus={autoFocus} />
    </Panel>
  );
}
