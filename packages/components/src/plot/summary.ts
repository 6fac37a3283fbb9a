import { formatValue } from '../axes/format-value';
import { withoutMarkup } from '../text/tex';
import { isEmpty, titleOf } from './layout/axis-plan';
import type { Composition } from './layout/composition';
import { AXIS_NAMES } from './settings';

const MOST_LAYERS = 12;
const KEYS =
  'Arrow keys pan, plus and minus zoom, and Home resets. Comma and full stop step through the points.';

/** The plot's title, or what its axes are. */
export function nameOf({ draft }: Composition): string {
  const [x, y] = [titleOf(draft.x), titleOf(draft.y)];
  const axes = x && y ? `${y} against ${x}` : y || x;
  return withoutMarkup(draft.settings.title ?? '') || withoutMarkup(axes) || 'Plot';
}

/** What a screen reader says in place of the picture. */
export function summaryOf({ draft, scales }: Composition): string {
  const axes = AXIS_NAMES.flatMap((axis) => {
    const [plan, scale] = [draft[axis], scales[axis]];
    if (!plan || !scale || isEmpty(plan)) return [];
    const [from, to] = scale.range.map((end) => formatValue(end, scale));
    const span = scale.categories ? `${scale.categories.length} categories` : `${from} to ${to}`;
    return `${axis} axis: ${[titleOf(plan), scale.kind, span].filter(Boolean).join(', ')}`;
  });
  const layers = draft.entries.slice(0, MOST_LAYERS).map((entry) => {
    const words = entry.isPending
      ? 'waiting for data'
      : entry.attempt((layer) => layer.summary?.());
    return [entry.label, words].filter(Boolean).join(': ');
  });
  const more = draft.entries.length - layers.length;
  const sentences = [...axes, ...layers, more > 0 ? `And ${more} more layers` : ''];
  return [...sentences.filter(Boolean).map(withoutMarkup), KEYS].join('. ');
}
