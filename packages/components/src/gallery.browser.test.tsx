import { render } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pause, renderAsAnApp } from './testing/mount';

renderAsAnApp();

const examples = import.meta.glob('../../../docs/examples/{plots,distributions}/*.tsx', {
  eager: true,
  import: 'default',
});

// Fonts differ from machine to machine, and the layout must not.
beforeEach(() => {
  const ruler = OffscreenCanvasRenderingContext2D.prototype;
  vi.spyOn(ruler, 'measureText').mockImplementation((text) => ({ width: 7 * text.length }));
  vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => undefined);
});
afterEach(() => vi.restoreAllMocks());

/** As the toolbar saves it, an element to a line. */
async function savedSvg(root) {
  const saving = vi.spyOn(URL, 'createObjectURL').mockClear();
  root.querySelector('[aria-label="Save as SVG"]').click();
  await expect.poll(() => saving.mock.calls.length).toBe(1);
  return `${(await saving.mock.calls[0][0].text()).replace(/<(?=g|path|rect|text|clipPath)/g, '\n<')}\n`;
}

test.each(Object.keys(examples).map((path) => [/(\w+)\.tsx/.exec(path)[1], examples[path]]))(
  'the example %s exports as it did',
  async (name, Example) => {
    const { container } = render(
      <div style={{ width: 560, '--graticule-font-family': 'sans-serif' }}>
        <Example />
      </div>,
    );
    await expect.poll(() => container.querySelector('[role=toolbar]')).not.toBeNull();
    await expect.poll(() => container.textContent).not.toContain('waiting for data');
    await pause(50);
    for (const [index, root] of container.querySelectorAll('.graticule-plot').entries()) {
      await expect(await savedSvg(root)).toMatchFileSnapshot(`./gallery/${name}${index || ''}.svg`);
    }
  },
);
