import { FILTER_ENDS, passFilter } from '../../signal/filters/pass-filter';
import { transferFilter } from '../../signal/filters/transfer-filter';
import { defineBuiltIn } from '../built-in/define-built-in';
import { FILTERED, SAMPLE_RATE, SIGNAL } from './declarations';

/** `passFilter` as a plugin. Each filter, such as `lowPass`, is also a plugin by itself. */
export const passFilterPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'passFilter',
  description: 'A zero-phase filter of any gain.',
  inputs: {
    values: SIGNAL,
    filter: { kind: 'filter', label: 'Filter' },
    sampleRate: SAMPLE_RATE,
    ends: {
      kind: 'choice',
      label: 'Continue the ends',
      advanced: true,
      choices: FILTER_ENDS,
      default: 'odd',
    },
  },
  outputs: FILTERED,
  compute: ({ values, filter, ...options }) => ({ values: passFilter(values, filter, options) }),
});

/** `transferFilter` as a plugin. */
export const transferFilterPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'transferFilter',
  description: 'The response of an analogue filter H(s).',
  inputs: {
    values: SIGNAL,
    numerator: { kind: 'vector', label: 'Numerator, by rising power of s', paired: false },
    denominator: { kind: 'vector', label: 'Denominator, by rising power of s', paired: false },
    sampleRate: SAMPLE_RATE,
  },
  outputs: { values: { kind: 'vector', label: 'Response', paired: true } },
  compute: ({ values, ...options }) => ({ values: transferFilter(values, options) }),
});
