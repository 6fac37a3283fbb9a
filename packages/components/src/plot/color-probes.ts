import { GraticuleError } from '@graticule/core';

const LITERAL = /^(#([\da-f]{3}|[\da-f]{6})|rgba?\([\d\s.,%/]+\))$/i;

/**
 * Looks CSS colours up for the canvas, with a hidden element for each. These have a transition on
 * their colour, whose end tells of any change of theme, whether by media query, class or variable.
 */
export class ColorProbes {
  readonly #container: HTMLElement;
  readonly #probes = new Map<string, HTMLElement>();
  readonly #used = new Set<string>();

  constructor(root: HTMLElement, onChange: () => void) {
    this.#container = root.ownerDocument.createElement('div');
    this.#container.className = 'graticule-probes';
    this.#container.addEventListener('transitionend', (event) => {
      event.stopPropagation();
      onChange();
    });
    root.append(this.#container);
  }

  readonly resolve = (color: string): string => {
    if (LITERAL.test(color)) return color;
    this.#used.add(color);
    return getComputedStyle(this.#probes.get(color) ?? this.#add(color)).color;
  };

  /** Drops the probes that have not been used since the last call. */
  prune(): void {
    for (const [color, probe] of this.#probes) {
      if (this.#used.has(color)) continue;
      probe.remove();
      this.#probes.delete(color);
    }
    this.#used.clear();
  }

  remove(): void {
    this.#container.remove();
  }

  #add(color: string): HTMLElement {
    const probe = this.#container.ownerDocument.createElement('span');
    probe.style.color = color;
    if (probe.style.color === '') {
      throw new GraticuleError(
        'invalid-option',
        `color is ${JSON.stringify(color)}, but must be a CSS colour.`,
      );
    }
    this.#container.append(probe);
    this.#probes.set(color, probe);
    return probe;
  }
}
