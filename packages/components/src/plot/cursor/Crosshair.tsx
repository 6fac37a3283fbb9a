'use client';

import { type CSSProperties, memo, type ReactElement, useSyncExternalStore } from 'react';
import { HtmlLabel } from '../../text/HtmlLabel';
import { withoutMarkup } from '../../text/tex';
import type { Cursor, Sight } from './cursor';

const READOUT_GAP = 10;

/** On the side of the point that has more room. */
function placeReadout({ frame, hairs, mark }: Sight): CSSProperties {
  const x = mark?.x ?? hairs.x ?? frame.left;
  const y = mark?.y ?? hairs.y ?? frame.top;
  const goesLeft = x > frame.left + frame.width / 2;
  const goesUp = y > frame.top + frame.height / 2;
  return {
    left: Math.round(x + (goesLeft ? -READOUT_GAP : READOUT_GAP)),
    top: Math.round(y + (goesUp ? -READOUT_GAP : READOUT_GAP)),
    translate: `${goesLeft ? '-100%' : 0} ${goesUp ? '-100%' : 0}`,
    maxWidth: goesLeft ? x - 3 * READOUT_GAP : frame.left + frame.width - x - READOUT_GAP,
  };
}

function Hairs({ sight }: { sight: Sight }): ReactElement {
  const { frame, hairs, mark, readout } = sight;
  return (
    <div className="graticule-crosshair" aria-hidden>
      {hairs.x !== undefined && (
        <div className="graticule-hair" style={{ ...frame, left: Math.floor(hairs.x), width: 1 }} />
      )}
      {hairs.y !== undefined && (
        <div className="graticule-hair" style={{ ...frame, top: Math.floor(hairs.y), height: 1 }} />
      )}
      {mark && (
        <div className="graticule-mark" style={{ left: mark.x, top: mark.y, color: mark.color }} />
      )}
      <div className="graticule-readout" style={placeReadout(sight)}>
        {readout.heading && (
          <b>
            <HtmlLabel text={readout.heading} />
          </b>
        )}
        {readout.lines.map((line, index) => (
          <div key={index}>
            <HtmlLabel text={line} />
          </div>
        ))}
      </div>
    </div>
  );
}

function CrosshairOf({ cursor }: { cursor: Cursor }): ReactElement {
  const sight = useSyncExternalStore(cursor.sight.subscribe, cursor.sight.get, () => undefined);
  const spoken = sight?.isSpoken ? [sight.readout.heading, ...sight.readout.lines] : [];
  return (
    <>
      {sight && <Hairs sight={sight} />}
      <div className="graticule-spoken" aria-live="polite">
        {spoken.filter(Boolean).map(withoutMarkup).join(', ')}
      </div>
    </>
  );
}

export const Crosshair = /* @__PURE__ */ memo(CrosshairOf);
