import { markPortable } from '../portable';
import { STATISTIC_NAMES, type StatisticName, summary } from '../../stats/summary';
import { definePlugin } from '../define-plugin';

const outputs = /* @__PURE__ */ Object.fromEntries(
  STATISTIC_NAMES.map((name) => [name, { kind: 'scalar' }]),
);

/** `summary` as a plugin, with a scalar output for each statistic. */
export const summaryPlugin = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ definePlugin({
    name: 'summary',
    description: "A column's summary statistics.",
    inputs: { values: { kind: 'vector', label: 'Values' } },
    outputs: outputs as Record<StatisticName, { kind: 'scalar' }>,
    compute: ({ values }) => summary(values),
  }),
);
