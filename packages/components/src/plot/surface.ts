import { adoptStyles } from '../adopt-styles';
import { CanvasPainter } from '../paint/canvas-painter';
import type { Appearance, Painter } from '../paint/painter';
import { type Context2D, scratchCanvas } from '../paint/scratch-canvas';
import { estimateText, measureWith } from '../text/measure';
import { ColorProbes } from './color-probes';
import type { Sheet } from './layout/draft';
import { DEFAULT_FONT_SIZE, DEFAULT_HEIGHT, DEFAULT_WIDTH } from './layout/metrics';
import type { PlotSettings } from './settings';
import { PLOT_CSS } from './styles';

/** Browsers give no canvas much larger than this on a side. */
const MAX_CANVAS_SIDE = 16_384;

/** A mounted plot's element and canvas, and what the page says of their size, font and colours. */
export class Surface {
  readonly root: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D | null;
  /** For measuring text, which would disturb the font of the canvas that is being painted. */
  readonly #ruler: Context2D | undefined;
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
    this.#ruler = isBrowser ? scratchCanvas(1, 1) : undefined;
    this.#probes = new ColorProbes(root, onChange);
    adoptStyles(root, PLOT_CSS);
    if (!isBrowser) return;

    this.#resizes = new ResizeObserver(() => this.#checkSize());
    this.#resizes.observe(root);
    this.#watchResolution();
    root.ownerDocument.fonts.addEventListener('loadingdone', onChange);
  }

  get appearance(): Appearance {
    const style = getComputedStyle(this.root);
    const { fontFamily } = style;
    const fontSize = parseFloat(style.fontSize) || DEFAULT_FONT_SIZE;
    const measure = this.#ruler
      ? measureWith(this.#ruler, fontSize, fontFamily)
      : estimateText(fontSize);
    this.#probes.forget();
    return { fontFamily, fontSize, measure, resolveColor: this.#probes.resolve };
  }

  /** Set through the style object, which a Content-Security-Policy allows. */
  setStyle({ width, height, colors = {} }: PlotSettings): void {
    const before = this.root.style.cssText;
    const toCss = (length: number | undefined): string =>
      length === undefined ? '' : `${length}px`;
    this.root.style.width = toCss(width);
    this.root.style.height = toCss(height);
    this.root.style.flexShrink = width === undefined ? '' : '0';
    for (const part of ['background', 'foreground', 'grid'] as const) {
      this.root.style.setProperty(`--graticule-${part}`, colors[part] ?? null);
    }
    if (this.root.style.cssText !== before) this.#size = undefined;
  }

  /** A plot that is not displayed has no size, and is laid out at the default one. */
  measure({ fontSize, measure }: Appearance): Sheet {
    this.#size ??= { width: this.root.clientWidth, height: this.root.clientHeight };
    return {
      width: this.#size.width || parseFloat(this.root.style.width) || DEFAULT_WIDTH,
      height: this.#size.height || parseFloat(this.root.style.height) || DEFAULT_HEIGHT,
      fontSize,
      measure,
    };
  }

  /** Clears the canvas, and has `paint` paint on it. */
  repaint(
    { width, height }: Pick<Sheet, 'width' | 'height'>,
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
    paint(new CanvasPainter(context, appearance, { left: 0, top: 0, width, height }), ratio);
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
