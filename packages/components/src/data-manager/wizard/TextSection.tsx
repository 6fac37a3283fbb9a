import type { Dialect, TextPreview } from '@graticule/core';
import { type ReactElement, useMemo, useState } from 'react';
import { Button } from '../controls/Button';
import { DataTable } from '../table/DataTable';
import { INDEX } from './choices';
import { describeDialect } from './dialect-parts';
import { DialectEditor } from './DialectEditor';
import type { OpeningState } from './opening';
import type { DialectChanges } from './remembered-dialects';
import { Section } from './Section';

const MOST_LINES = 200;
const LONGEST_LINE = 1000;

interface TextSectionProps extends OpeningState {
  preview: TextPreview;
  onChange: (dialect: DialectChanges) => void;
}

function linesOf(preview: TextPreview, encoding: string | undefined): string[] {
  try {
    return preview.lines(encoding).slice(0, MOST_LINES);
  } catch {
    // An unknown encoding is reported by the read itself.
    return linesOf(preview, undefined);
  }
}

function roleOf(line: number, dialect: Dialect | undefined): string | undefined {
  if (!dialect) return undefined;
  if (line === dialect.namesLine || line === dialect.unitsLine) return 'heading';
  return line < dialect.dataLine ? 'skipped' : undefined;
}

/** A text file as it is written, beside the table that it was read as, over its dialect. */
export function TextSection(props: TextSectionProps): ReactElement {
  const { preview, dialect, error, onChange } = props;
  const source = error ? undefined : props.source;
  const [clearCount, setClearCount] = useState(0);
  const lines = useMemo(() => linesOf(preview, dialect.encoding), [preview, dialect.encoding]);
  const columns = useMemo(
    () =>
      source?.fields
        .filter(({ kind, name }) => kind === 'vector' && name !== INDEX)
        .map(({ name }) => source.column(name)),
    [source],
  );
  const isEdited = Object.keys(dialect).length > 0;
  const summary = source?.dialect ? describeDialect(source.dialect) : '';

  function clear(): void {
    setClearCount(clearCount + 1);
    onChange({});
  }

  return (
    <>
      <div className="graticule-wizard-preview">
        <ol className="graticule-wizard-lines" tabIndex={0} aria-label="The file’s first lines">
          {lines.map((line, index) => (
            <li key={index} data-role={roleOf(index + 1, source?.dialect)}>
              {line.slice(0, LONGEST_LINE)}
            </li>
          ))}
        </ol>
        {columns && (
          <DataTable
            columns={columns}

            footer={false}
            aria-label="The file as it is read"
          />
        )}
      </div>
      <Section
        title={isEdited ? 'Dialect (remembered)' : 'Dialect'}
        summary={summary}
        needsAttention={error !== undefined}
      >
        <div className="graticule-stack">
          <DialectEditor
            key={clearCount}
            changes={dialect}
            found={source?.dialect}
            onChange={onChange}
          />
          <div className="graticule-wizard-title">
            <span className="graticule-hint">
              What is left blank is guessed. What you set is remembered for this file.
            </span>
            <Button isDisabled={!isEdited} onPress={clear}>
              Clear
            </Button>
          </div>
        </div>
      </Section>
    </>
  );
}
