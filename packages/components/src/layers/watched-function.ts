'use client';

import { useState, useSyncExternalStore } from 'react';
import { useCommitEffect } from '../plot/use-commit-effect';

type Numeric = (...at: number[]) => number;

/** Enough calls to tell two functions apart, wherever they differ in the picture. */
const MOST_REMEMBERED = 20_000;

/**
 * A function that remembers what it gave since it was last told to forget. One written inline is new
 * on every render, and would loop with an `onDraw` that sets state if each new one were repainted.
 */
export class WatchedFunction {
  /** Rises when a new function would change the picture. */
  version = 0;

  #f: Numeric | undefined;
  #calls: { at: number[]; value: number }[] = [];
  #repaint: (() => void) | undefined;

  readonly call = (...at: number[]): number => {
    const value = this.#f ? this.#f(...at) : NaN;
    if (this.#calls.length < MOST_REMEMBERED) this.#calls.push({ at, value });
    return value;
  };

  forget(): void {
    this.#calls = [];
  }

  update(f: Numeric | undefined): void {
    const before = this.#f;
    this.#f = f;
    if (f === before) return;
    // With no call to go by, as when it failed or nothing of it was in view, its text must do.
    const isSame = this.#calls.length > 0 ? f && this.#agreesWith(f) : String(f) === String(before);
    if (isSame) return;
    this.forget();
    this.version++;
    this.#repaint?.();
  }

  readonly subscribe = (repaint: () => void): (() => void) => {
    this.#repaint = repaint;
    return () => (this.#repaint = undefined);
  };

  #agreesWith(f: Numeric): boolean {
    try {
      return this.#calls.every(({ at, value }) => Object.is(f(...at), value));
    } catch {
      // The repaint meets the same error, and shows it.
      return false;
    }
  }
}

export function useWatchedFunction(f: unknown): WatchedFunction {
  const [watched] = useState(() => new WatchedFunction());
  useCommitEffect(() => watched.update(typeof f === 'function' ? (f as Numeric) : undefined));
  return watched;
}

/** The props, which change in content when the function under `name` begins to give other results. */
export function useWatchedProp<Props extends object>(
  props: Props,
  name: keyof Props & string,
): Props {
  const watched = useWatchedFunction(props[name]);
  const readVersion = (): number => watched.version;
  const version = useSyncExternalStore(watched.subscribe, readVersion, readVersion);
  if (typeof props[name] !== 'function') return props;
  return { ...props, [name]: watched.call, [`${name}Version`]: version };
}
