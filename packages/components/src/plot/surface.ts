import { CanvasPainter } from '../paint/canvas-painter';
import type { Appearance, Painter } from '../paint/painter';
import { estimateText, measureWith } from '../text/measure';
import { ColorProbes } from './color-probes';
import type { Sheet } from './composition';
import { DEFAULT_FONT_SIZE, DEFAULT_HEIGHT, DEFAULT_WIDTH } from './metrics';
import { adoptStyles } from './theme';

/** Browsers give no canvas much larger than this on a side. */
const MAX_CANVAS_SIDE = 16_384;

/** A mounted plot's element and canvas, and what the page says of their size, font and colours. */
export class Surface {
  readonly root: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D | null;
  readonly #probes: ColorProbes;
  readonly #onChange: () => void;
  readonly #resizes: ResizeObserver | undefined;
  #resolution: MediaQueryList | undefined;
  #size: { width: number; height: number } | undefined;

  constructor(root: HTMLElement, canvas: HTMLCanvasElement, onChange: () => void) {
    this.root = root;
    this.#canvas = canvas;
    this.#onChange = onChange;
    // jsdom has none of these, and a plot should still mount in its users' tests.
    const isBrowser =
      typeof CanvasRenderingContext2D !== 'undefined' && typeof ResizeObserver !== 'undefined';
    this.#context = isBrowser ? canvas.getContext('2d') : null;
    this.#probes = new ColorProbes(root, onChange);
    adoptStyles(root);
    if (!isBrowser) return;

    this.#resizes = new ResizeObserver(() => this.#checkSize());
    this.#resizes.observe(root);
    this.#watchResolution();
    root.ownerDocument.fonts.addEventListener('loadingdone', onChange);
  }

  get appearance(): Appearance {
    const { fontFamily, fontSize } = getComputedStyle(this.root);
    return {
      fontFamily,
      fontSize: parseFloat(fontSize) || DEFAULT_FONT_SIZE,
      resolveColor: this.#probes.resolve,
    };
  }

  /** Set through the style object, which a Content-Security-Policy allows. */
  setSize(width: number | undefined, height: number | undefined): void {
    const toCss = (length: number | undefined): string =>
      length === undefined ? '' : `${length}px`;
    this.root.style.width = toCss(width);
    this.root.style.height = toCss(height);
    this.root.style.flexShrink = width === undefined ? '' : '0';
    this.#size = undefined;
  }

  /** A plot that is not displayed has no size, and is laid out at the default one. */
  measure({ fontSize, fontFamily }: Appearance): Sheet {
    this.#size ??= { width: this.root.clientWidth, height: this.root.clientHeight };
    return {
      width: this.#size.width || parseFloat(this.root.style.width) || DEFAULT_WIDTH,
      height: this.#size.height || parseFloat(this.root.style.height) || DEFAULT_HEIGHT,
      fontSize,
      measure: this.#context
        ? measureWith(this.#context, fontSize, fontFamily)
        : estimateText(fontSize),
    };
  }

  /** Clears the canvas, and has `paint` paint on it. */
  repaint(
    { width, height }: Sheet,
    appearance: Appearance,
    paint: (painter: Painter, pixelRatio: number) => void,
  ): void {
    const canvas = this.#canvas;
    const context = this.#context;
    if (!context) return;
    const ratio = Math.min(devicePixelRatio, MAX_CANVAS_SIDE / Math.max(width, height));
    const pixelWidth = Math.round(width * ratio);
    const pixelHeight = Math.round(height * ratio);
    if (canvas.width !== pixelWidth || canvas.height !== pixelHeight) {
      canvas.width = pixelWidth;
      canvas.height = pixelHeight;
      canvas.style.width = `${pixelWidth / ratio}px`;
      canvas.style.height = `${pixelHeight / ratio}px`;
    }

    context.reset();
    context.scale(ratio, ratio);
    paint(new CanvasPainter(context, appearance), ratio);
    this.#probes.prune();
  }

  dispose(): void {
    this.#resizes?.disconnect();
    this.#resolution?.removeEventListener('change', this.#onResolutionChange);
    if (this.#resizes)
      this.root.ownerDocument.fonts.removeEventListener('loadingdone', this.#onChange);
    this.#probes.remove();
  }

  #checkSize(): void {
    const { clientWidth: width, clientHeight: height } = this.root;
    if (width === this.#size?.width && height === this.#size.height) return;
    this.#size = { width, height };
    this.#onChange();
  }

  #watchResolution(): void {
    this.#resolution = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.#resolution.addEventListener('change', this.#onResolutionChange, { once: true });
  }

  readonly #onResolutionChange = (): void => {
    this.#watchResolution();
    this.#onChange();
  };
}
