import { cssFont } from '../text/measure';
import { MIDDLE_TO_BASELINE, type RichText, widthOf } from '../text/rich-text';
import { typeset } from '../text/tex';
import { type Appearance, HALO_WIDTH, type TextStyle } from './painter';
import type { Context2D } from './scratch-canvas';

const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 };
/** From the baseline, in font sizes. */
const RULE_HEIGHT = { underline: -0.1, overline: 0.92 };

/** Calls `draw` for each run, with its font set. */
function eachRun(
  context: Context2D,
  label: RichText,
  { fontSize, fontFamily, measure }: Appearance,
  draw: (run: RichText[number], x: number, y: number, width: number) => void,
): void {
  let x = 0;
  for (const run of label) {
    const { size = 1, rise = 0, dx = 0 } = run;
    const width = measure(run.text, run) * size;
    context.font = cssFont(run, size * fontSize, fontFamily);
    draw(run, x + dx, -rise * fontSize, width);
    x += dx + width;
  }
}

export function drawText(
  context: Context2D,
  text: string,
  x: number,
  y: number,
  style: TextStyle,
  appearance: Appearance,
): void {
  const { anchor = 'start', size = 1, angle = 0 } = style;
  const { fontSize, measure, resolveColor } = appearance;
  const label = typeset(text, measure);
  const color = resolveColor(style.color);
  context.save();
  context.translate(x, y);
  context.rotate((-angle * Math.PI) / 180);
  context.scale(size, size);
  context.translate(
    -ANCHOR_SHARE[anchor] * widthOf(label, measure),
    style.align === 'middle' ? MIDDLE_TO_BASELINE * fontSize : 0,
  );
  context.textAlign = 'left';
  context.globalAlpha = style.opacity ?? 1;

  if (style.halo) {
    context.strokeStyle = resolveColor('background');
    context.lineWidth = HALO_WIDTH / size;
    context.lineJoin = 'round';
    eachRun(context, label, appearance, (run, left, base) =>
      context.strokeText(run.text, left, base),
    );
  }
  eachRun(context, label, appearance, (run, left, base, width) => {
    // A canvas ignores a colour that it does not know, and so keeps the text's own.
    context.fillStyle = color;
    context.fillStyle = run.color ?? color;
    context.fillText(run.text, left, base);
    if (!run.rule) return;
    context.fillRect(left, base - RULE_HEIGHT[run.rule] * fontSize * (run.size ?? 1), width, 1);
  });
  context.restore();
}
