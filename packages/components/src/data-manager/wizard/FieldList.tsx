import type { Field, Source } from '@graticule/core';
import { type KeyboardEvent, type ReactElement, useMemo, useState } from 'react';
import {
  ListBox,
  ListBoxItem,
  ListLayout,
  type Selection,
  Virtualizer,
} from 'react-aria-components';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { OptionText } from '../controls/OptionText';
import { TextField } from '../controls/TextField';
import { counted } from '../counted';
import { isWholeTable } from './choices';

const ROWS = { rowSize: 26, padding: 3 };

interface FieldListProps {
  source: Source;
  fields: readonly Field[];
  chosen: ReadonlySet<string>;
  onChange: (chosen: ReadonlySet<string>) => void;
}

function describeField(source: Source, field: Field): string {
  const { kind, unit, columnKind, samplesPerFrame, frameCount, width = 0, height = 0 } = field;
  const parts = [
    unit,
    kind !== 'vector' && kind,
    columnKind === 'time' && 'time',
    columnKind === 'category' && 'text',
    kind === 'matrix' && `${width} × ${height}`,
    kind === 'matrix' && frameCount > 1 && counted(frameCount, 'plane'),
    kind === 'vector' && frameCount !== source.frameCount && counted(frameCount, 'frame'),
    samplesPerFrame > 1 && `${samplesPerFrame} a frame`,
  ];
  return parts.filter(Boolean).join(' · ');
}

/** Every word must be in the name. A `*` parts words as a space does. */
function matching(fields: readonly Field[], search: string): Field[] {
  const words = search.toLowerCase().split(/[\s*]+/);
  return fields.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));
}

export function FieldList({ source, fields, chosen, onChange }: FieldListProps): ReactElement {
  const [search, setSearch] = useState('');
  const shown = useMemo(() => matching(fields, search), [fields, search]);

  function select(selection: Selection): void {
    if (selection !== 'all') return onChange(new Set(Array.from(selection, String)));
    const added = shown.filter((field) => !isWholeTable(source, field)).map(({ name }) => name);
    onChange(new Set([...chosen, ...added]));
  }

  /** Enter in the search chooses the one field that it names, and does not submit the form. */
  function chooseOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    const field = shown.length === 1 ? shown[0] : shown.find(({ name }) => name === search);
    if (field) onChange(new Set([...chosen, field.name]));
  }

  return (
    <div className="graticule-wizard-fields">
      <div className="graticule-wizard-row" onKeyDownCapture={chooseOnEnter}>
        <TextField
          label={`Fields (${chosen.size.toLocaleString('en')} of ${fields.length.toLocaleString('en')} chosen)`}
          type="search"
          placeholder="Search"
          value={search}
          onChange={setSearch}
        />
        <Button onPress={() => select('all')}>All</Button>
        <Button onPress={() => select(new Set())}>None</Button>
      </div>
      <Virtualizer layout={ListLayout} layoutOptions={ROWS}>
        <ListBox
          aria-label="Fields"
          className="graticule-wizard-list"
          selectionMode="multiple"
          escapeKeyBehavior="none"
          items={shown}
          selectedKeys={chosen}
          onSelectionChange={select}
          renderEmptyState={() => <p className="graticule-hint">No field matches.</p>}
        >
          {(field) => (
            <ListBoxItem id={field.name} textValue={field.name} className="graticule-check">
              {({ isSelected }) => (
                <>
                  <span className="graticule-tick">{isSelected && <Icon name="check" />}</span>
                  <OptionText label={field.name} detail={describeField(source, field)} />
                </>
              )}
            </ListBoxItem>
          )}
        </ListBox>
      </Virtualizer>
    </div>
  );
}
