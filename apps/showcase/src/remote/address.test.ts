import { expect, test } from 'vitest';
import { isBareAddress, parseAddress } from './address';

test.each([
  ['http://ann:s%40cret@lab:8123', 'http://lab:8123/'],
  [' http://ann:s@cret@lab:8123/db ', 'http://lab:8123/db'],
  ['https://lab/?user=ann&database=runs&password=s@cret', 'https://lab/?database=runs'],
])('the user and the password are taken out of %s', (text, url) => {
  expect(parseAddress(text)).toEqual({ url, user: 'ann', password: 's@cret' });
  expect(isBareAddress(text)).toBe(false);
  expect(isBareAddress(url)).toBe(true);
});

test.each([
  'ann:secret@lab:8123',
  'http://ann:a/secret@lab',
  'http://ann:12/secret@lab',
  'http://ann:12?secret@lab',
  'http://lab/?password=a&secret',
  'http://lab/?password=a#secret',
  'http://lab/?Password=secret',
])('%s is refused, and not repeated', (text) => {
  expect(() => parseAddress(text)).toThrow(/^The address (?!.*secret).*its own field/);
});
