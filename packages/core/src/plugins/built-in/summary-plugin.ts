import { STATISTIC_NAMES, type StatisticName, summary } from '../../stats/summary';
import { defineBuiltIn } from './define-built-in';

const outputs = /* @__PURE__ */ Object.fromEntries(
  STATISTIC_NAMES.map((name) => [name, { kind: 'scalar' }]),
);

/** `summary` as a plugin, with a scalar output for each statistic. */
export const summaryPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'summary',
  description: "A column's summary statistics.",
  inputs: { values: { kind: 'vector', label: 'Values' } },
  outputs: outputs as Record<StatisticName, { kind: 'scalar' }>,
  compute: ({ values }) => summary(values),
});
