/** An answer that never comes, which holds a story in its loading state. */
export function never(): Promise<never> {
  return new Promise(() => undefined);
}
