'use client';

import type { ReactElement } from 'react';
import type { Snapshot } from './controller';

/** What a plot has to tell its user. Only ever rendered in a browser. */
export function Overlay({ snapshot }: { snapshot: Snapshot }): ReactElement | null {
  const { composition, errors, hint } = snapshot;
  const layerNotes = composition.draft.entries.map(({ status }) => status.note);
  const notes = [...new Set([hint, ...layerNotes, ...composition.notes])].filter(Boolean);
  if (errors.length === 0 && notes.length === 0) return null;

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
    </div>
  );
}
