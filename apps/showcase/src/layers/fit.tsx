import { FitCurve, type FitCurveProps } from '@graticule/components';
import type { FitResult, Observable } from '@graticule/core';
import type { ReactElement } from 'react';
import type { LayerKind } from './layer-kind';
import { choice, COMMON, number, OPACITY, STROKE } from './settings';
import { useResult } from './use-result';

export const CORNERS = 'top-left top-right bottom-left bottom-right';

type LiveFitProps = Omit<FitCurveProps, 'fit'> & { fitted: Observable | undefined };

function LiveFit({ fitted, ...props }: LiveFitProps): ReactElement {
  return <FitCurve fit={useResult(fitted) as FitResult | undefined} {...props} />;
}

export const fit: LayerKind = {
  noun: 'fit',
  subject: 'fitted',
  inputs: [],
  sections: [
    COMMON,
    {
      key: 'fit',
      title: 'Curve',
      settings: [
        ...STROKE,
        OPACITY,
        choice('band', 'Band', 'confidence prediction none'),
        number('level', 'Probability of the band'),
        choice('parameters', 'Parameters', `${CORNERS} none`),
      ],
    },
  ],
  draw({ data, style }, label) {
    const entries = Object.entries(style.fit ?? {});
    const own = Object.fromEntries(entries.map(([key, value]) => [key, value !== 'none' && value]));
    return [<LiveFit fitted={data.fitted} label={label} {...style.common} {...own} />];
  },
};
