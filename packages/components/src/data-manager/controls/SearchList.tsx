import type { ReactElement } from 'react';
import {
  Autocomplete,
  Input,
  ListBox,
  ListBoxItem,
  SearchField,
  useFilter,
} from 'react-aria-components';
import type { Option } from './Option';
import { OptionText } from './OptionText';

interface SearchListProps {
  label: string;
  /** Their details are searched too. */
  options: readonly Option[];
  onChoose?: (value: string) => void;
  autoFocus?: boolean;
}

/** A list under a search field, from which the arrow keys move through it. */
export function SearchList({ label, options, onChoose, autoFocus }: SearchListProps): ReactElement {
  const filter = useFilter({ sensitivity: 'base' });
  return (
    <div className="graticule-search-list">
      <Autocomplete filter={(text, query) => filter.contains(text, query)}>
        <SearchField aria-label={`Search the ${label.toLowerCase()}`} autoFocus={autoFocus}>
          {/* The role tells that the list, which takes no focus, is scrolled from here. */}
          <Input role="combobox" aria-expanded className="graticule-input" placeholder="Search" />
        </SearchField>
        <ListBox
          aria-label={label}
          className="graticule-options"
          onAction={(key) => onChoose?.(String(key))}
          renderEmptyState={() => <p className="graticule-hint">Nothing matches.</p>}
        >
          {options.map(({ value, label: name = value, detail = '' }) => (
            <ListBoxItem
              key={value}
              id={value}
              textValue={`${name} ${value} ${detail}`}
              className="graticule-option"
            >
              <OptionText label={name} detail={detail} />
            </ListBoxItem>
          ))}
        </ListBox>
      </Autocomplete>
    </div>
  );
}
