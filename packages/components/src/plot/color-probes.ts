import { GraticuleError } from '@graticule/core';

const TRANSPARENT = /^$|^transparent$|^rgba\(.*, 0\)$/;
const LITERAL = /^(#([\da-f]{3}|[\da-f]{6})|rgba?\([\d\s.,%/]+\))$/i;

/**
 * Looks CSS colours up for the canvas, with a hidden element for each. These have a transition on
 * their colour, whose end tells of any change of theme, whether by media query, class or variable.
 */
export class ColorProbes {
  readonly #container: HTMLElement;
  readonly #probes = new Map<string, HTMLElement>();
  readonly #used = new Map<string, string>();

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
    const resolved = this.#used.get(color) ?? this.#lookUp(color);
    this.#used.set(color, resolved);
    return resolved;
  };

  /** Drops the probes that have not been used since `forget`. */
  prune(): void {
    for (const [color, probe] of this.#probes) {
      if (this.#used.has(color)) continue;
      probe.remove();
      this.#probes.delete(color);
    }
  }

  /** Makes each colour be looked up anew. */
  forget(): void {
    this.#used.clear();
  }

  remove(): void {
    this.#container.remove();
  }

  #lookUp(color: string): string {
    if (color !== 'background')
      return getComputedStyle(this.#probes.get(color) ?? this.#add(color)).color;
    // Resolved first, so that its probe tells of a change of theme.
    const page = this.resolve('var(--graticule-background, Canvas)');
    for (let parent = this.#container.parentElement; parent; parent = parent.parentElement) {
      const { backgroundColor } = getComputedStyle(parent);
      if (!TRANSPARENT.test(backgroundColor)) return backgroundColor;
    }
    return page;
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
