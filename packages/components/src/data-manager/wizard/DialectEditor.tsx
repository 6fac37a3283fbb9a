import type { Dialect } from '@graticule/core';
import { type ReactElement, useEffect, useState } from 'react';
import { Select } from '../controls/Select';
import { TextField } from '../controls/TextField';
import { DIALECT_PARTS, type DialectPart, textOfPart } from './dialect-parts';
import type { DialectChanges } from './remembered-dialects';

/** A pause in typing, after which the file is read again. */
const PAUSE_MS = 500;
const GUESS = 'guess';

interface DialectEditorProps {
  changes: DialectChanges;
  /** As the file was last read. */
  found: Dialect | undefined;
  onChange: (changes: DialectChanges) => void;
}

function PartField(props: DialectEditorProps & { part: DialectPart }): ReactElement {
  const { part, changes, found = {}, onChange } = props;
  const { key, label, options, example, parse = String } = part;
  const [draft, setDraft] = useState<string>();
  const [typed, setTyped] = useState(textOfPart(key, changes));
  const guess = key in changes ? '' : textOfPart(key, found);

  function commit(text: string): void {
    const meant = key === 'delimiter' && text === ' ' ? text : text.trim();
    const others = Object.entries(changes).filter(([name]) => name !== key);
    setDraft(undefined);
    onChange(Object.fromEntries(meant === '' ? others : [...others, [key, parse(meant)]]));
  }

  useEffect(() => {
    if (draft === undefined) return undefined;
    const timer = setTimeout(() => commit(draft), PAUSE_MS);
    return () => clearTimeout(timer);
  });

  if (options) {
    const guessed = options.find(({ value }) => value === guess);
    const name = guessed ? `auto: ${guessed.label ?? guessed.value}` : 'auto';
    return (
      <Select
        label={label}
        options={[{ value: GUESS, label: name }, ...options]}
        value={textOfPart(key, changes) || GUESS}
        onChange={(value) => commit(value === GUESS ? '' : value)}
      />
    );
  }
  return (
    <TextField
      label={label}
      placeholder={guess || (example && `e.g. ${example}`)}
      value={typed}
      onBlur={() => draft !== undefined && commit(draft)}
      onChange={(text) => {
        setTyped(text);
        setDraft(text);
      }}
    />
  );
}

/** Every part of a dialect, with its guess where the user has set nothing. */
export function DialectEditor(props: DialectEditorProps): ReactElement {
  return (
    <div className="graticule-fields">
      {DIALECT_PARTS.map((part) => (
        <PartField key={part.key} part={part} {...props} />
      ))}
    </div>
  );
}
