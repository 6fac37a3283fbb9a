'use client';

import type { ReactElement } from 'react';
import type { Snapshot } from './controller';

interface OverlayProps {
  snapshot: Snapshot;
  onReset: () => void;
}

/** What a plot has to tell its user, and the way back from a zoom. Only ever rendered in a browser. */
export function Overlay({ snapshot, onReset }: OverlayProps): ReactElement | null {
  const { composition, errors, canReset, hint } = snapshot;
  const notes = hint === undefined ? composition.notes : [hint, ...composition.notes];
  if (errors.length === 0 && notes.length === 0 && !canReset) return null;

  return (
    <div className="graticule-overlay" style={{ ...composition.frame }}>
      {errors.map(({ message }) => (
        <p key={message} className="graticule-error" role="alert">
          {message}
        </p>
      ))}
      {notes.map((note, index) => (
        <p key={index} className="graticule-note">
          {note}
        </p>
      ))}
      {canReset && (
        <button type="button" onClick={onReset}>
          Reset view
        </button>
      )}
    </div>
  );
}
