import type { Plugin } from '@graticule/core';
import { type Inputs, withoutUndefined } from './inputs';

/** A model or a filter while it is being filled in, when it may not yet be possible to make it. */
export class KitChoice {
  readonly kit: Plugin;
  readonly settings: Inputs;

  constructor(kit: Plugin, settings: Inputs = {}) {
    this.kit = kit;
    this.settings = settings;
  }

  /** Throws if the settings are wrong. */
  make(): object {
    const own = Object.keys(this.kit.kit?.inputs ?? {}).map((key) => [key, this.settings[key]]);
    const factory = this.kit as unknown as (settings: Inputs) => object;
    return factory(withoutUndefined(Object.fromEntries(own) as Inputs));
  }
}

/** The choice that gives `value`: a kit, or what one of `kits` has made. */
export function choiceOf(value: unknown, kits: readonly Plugin[]): KitChoice | undefined {
  if (value instanceof KitChoice) return value;
  if (typeof value === 'function')
    return 'kit' in value ? new KitChoice(value as never) : undefined;
  const { name, options } = (value ?? {}) as { name?: string; options?: Inputs };
  const kit = kits.find((each) => each.name === name);
  return kit && new KitChoice(kit, options);
}
