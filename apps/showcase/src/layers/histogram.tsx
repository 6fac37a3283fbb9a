import { Histogram, type ReadyHistogram } from '@graticule/components';
import type { Observable } from '@graticule/core';
import type { ReactElement } from 'react';
import type { LayerKind } from './layer-kind';
import { choice, COMMON, FILL, flag, ORIENTATION } from './settings';
import { useResult } from './use-result';

interface LiveHistogramProps {
  values: Observable | undefined;
  label: string;
}

function LiveHistogram({ values, ...props }: LiveHistogramProps): ReactElement {
  return <Histogram data={useResult(values) as ReadyHistogram | undefined} {...props} />;
}

export const histogram: LayerKind = {
  noun: 'histogram',
  subject: 'values',
  inputs: [],
  sections: [
    COMMON,
    {
      key: 'bins',
      title: 'Bins',
      settings: [
        choice('variant', 'Drawn as', 'bars steps filled'),
        ORIENTATION,
        ...FILL,
        flag('errors', 'Counting errors'),
      ],
    },
  ],
  draw: ({ data, style }, label) => [
    <LiveHistogram values={data.values} label={label} {...style.common} {...style.bins} />,
  ],
};
