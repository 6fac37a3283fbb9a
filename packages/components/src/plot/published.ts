/**
 * A plot paints in an animation frame of its own, which its users' tests cannot wrap in `act`.
 * React would warn them of every paint, were this flag of Testing Library's left on.
 */
function outsideAct(update: () => void): void {
  const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  if (!scope.IS_REACT_ACT_ENVIRONMENT) return update();
  scope.IS_REACT_ACT_ENVIRONMENT = false;
  try {
    update();
  } finally {
    scope.IS_REACT_ACT_ENVIRONMENT = true;
  }
}

/** A value that one component follows through `useSyncExternalStore`. */
export class Published<T> {
  #value: T;
  #listener: (() => void) | undefined;

  constructor(value: T) {
    this.#value = value;
  }

  readonly get = (): T => this.#value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  set(value: T): void {
    this.#value = value;
    if (this.#listener) outsideAct(this.#listener);
  }
}
