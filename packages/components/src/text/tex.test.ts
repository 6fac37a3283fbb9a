import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROPERTY } from '../../../core/src/testing/expect';
import { ellipsize, spell, widthOf } from './rich-text';
import { typeset, withoutMarkup } from './tex';

const measure = (text) => 10 * text.length;

test.each([
  ['T_max^2 \\alpha', 'T_max^2 \\alpha'],
  ['$\\alpha\\Omega\\sigma\\tau\\omega$', 'αΩστω'],
  ['5 $\\mu m$', '5 μm'],
  ['$\\Gamma = 2 \\pm 1$', 'Γ = 2 ± 1'],
  ['$\\approx\\cdot\\ell\\geq\\le\\ne\\inf\\int\\odot\\partial\\prod\\sum$', '≈·ℓ≥≤≠∞∫⊙∂∏∑'],
  ['$\\frac{a+b}{2}$', '(a+b)/2'],
  ['from $5 to $10', 'from $5 to $10'],
  ['\\$a\\$ and $\\{\\_\\}$', '$a$ and {_}'],
  ['$\\nosuch{x}$', '\\nosuchx'],
  ['$x^{2$', 'x2'],
])('reads %s as %s', (label, expected) => {
  expect(withoutMarkup(label)).toBe(expected);
});

test('sets letters in italics, and the rest and roman text upright', () => {
  const runs = typeset('$2x\\mathrm{d}\\textbf{B}\\textit{1}$', measure);
  expect(runs.map(({ text, isItalic, isBold }) => [text, isItalic, isBold ?? false])).toEqual([
    ['2', false, false],
    ['x', true, false],
    ['d', false, false],
    ['B', false, true],
    ['1', true, false],
  ]);
});

test('nests scripts, and stacks a superscript over a subscript', () => {
  const [, first, second] = typeset('$e^{a^b}$', measure);
  expect(second.rise).toBeGreaterThan(first.rise);
  expect(second.size).toBeLessThan(first.size);
  const width = (label) => widthOf(typeset(label, measure), measure);
  expect(width('$x_{abc}^2$')).toBe(width('$x_{abc}$'));
});

test('takes only a colour as a colour', () => {
  expect(typeset('$\\textcolor{red}{a}$', measure)[0].color).toBe('red');
  expect(typeset('$\\textcolor{url(x)}{a}$', measure)[0].color).toBeUndefined();
});

test('cuts a long label to its room', () => {
  expect(spell(ellipsize(typeset('$x^2$ and more', measure), 60, measure))).toBe('x2 an…');
});

test('any text has a width, however its braces nest', () => {
  const piece = fc.constantFrom(
    '$',
    '{',
    '}',
    '^',
    '_',
    '\\',
    '\\frac',
    '\\sqrt',
    '\\textcolor',
    'a',
    ' ',
  );
  const texts = fc.array(piece, { maxLength: 30 }).map((pieces) => `$${pieces.join('')}$`);
  const isMeasured = (text) => widthOf(typeset(text, measure), measure) >= 0;
  fc.assert(fc.property(texts, isMeasured), PROPERTY);
  expect(isMeasured(`$${'{'.repeat(990)}a$${'^'.repeat(1e6)}`)).toBe(true);
});
