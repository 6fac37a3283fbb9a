import type { Field, Source } from '@graticule/core';
import { type ReactElement, useState } from 'react';

const MOST_SHOWN = 500;

function valueOf(source: Source, { name, kind, unit = '' }: Field): string {
  return kind === 'string' ? source.string(name).value : `${source.scalar(name).value} ${unit}`;
}

/** A source's scalars and strings, which are read once the list is opened. */
export function Constants({ source }: { source: Source }): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  const fields = source.fields.filter(({ kind }) => kind === 'scalar' || kind === 'string');
  if (fields.length === 0) return null;

  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Scalars and strings ({fields.length})</summary>
      <ul>
        {fields.slice(0, isOpen ? MOST_SHOWN : 0).map((field) => (
          <li key={field.name}>
            {field.name}: {valueOf(source, field)}
          </li>
        ))}
      </ul>
    </details>
  );
}
