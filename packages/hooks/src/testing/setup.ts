import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

/** Runs React as an application does, without `act`, and fails a test in which it complains. */
export function renderAsAnApp() {
  let complaints;
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    complaints = vi.spyOn(console, 'error');
  });
  afterEach(() => {
    cleanup();
    const calls = [...complaints.mock.calls];
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
  });
}

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
