import { expect, fireEvent, waitFor } from 'storybook/test';

/** A place in a plot, as shares of its width and its height from the top left. */
type Place = readonly [x: number, y: number];

function pointerAt(figure: HTMLElement, [x, y]: Place): PointerEventInit {
  const { left, top, width, height } = figure.getBoundingClientRect();
  return { pointerType: 'mouse', clientX: left + x * width, clientY: top + y * height };
}

export async function hover(figure: HTMLElement, place: Place): Promise<void> {
  await fireEvent.pointerMove(figure, pointerAt(figure, place));
}

export async function drag(
  figure: HTMLElement,
  from: Place,
  to: Place,
  keys: EventModifierInit = {},
): Promise<void> {
  await fireEvent.pointerDown(figure, { ...pointerAt(figure, from), ...keys });
  await fireEvent.pointerMove(figure, { ...pointerAt(figure, to), ...keys });
  await fireEvent.pointerUp(figure, { ...pointerAt(figure, to), ...keys });
}

export async function turnWheel(figure: HTMLElement, place: Place, deltaY: number): Promise<void> {
  await fireEvent.wheel(figure, { ...pointerAt(figure, place), deltaY, ctrlKey: true });
}

function xRangeOf(figure: HTMLElement): number[] {
  const summary = document.getElementById(figure.getAttribute('aria-describedby') ?? '');
  const ends = /x axis: .*?(\S+) to (\S+?)\. /.exec(summary?.textContent ?? '') ?? [];
  return ends.slice(1).map((end) => Number(end.replace('−', '-')));
}

/** Waits until the x axis runs between these, to within half a unit. */
export async function expectXRange(figure: HTMLElement, min: number, max: number): Promise<void> {
  const ends: unknown[] = [expect.closeTo(min, 0), expect.closeTo(max, 0)];
  await waitFor(() => expect(xRangeOf(figure)).toEqual(ends));
}
