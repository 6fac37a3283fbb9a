'use client';

import { checkFormula, Column, type Store, summaryPlugin } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import { type ReactElement, useId, useRef, useState } from 'react';
import { Button } from '../controls/Button';
import { Panel } from '../controls/Panel';
import { SearchList } from '../controls/SearchList';
import { useObjectOptions } from '../object-options';
import { spliceOf, termsFor, type Vocabulary } from './completion';
import { CompletionList } from './CompletionList';
import { FORMULA_CSS } from './styles';
import { useCompletion } from './use-completion';

/** The props of `FormulaField`. */
export interface FormulaFieldProps {
  /** Whose objects may stand in brackets. Default: that of the nearest `StoreProvider`. */
  store?: Store;
  /** The field's visible name. */
  label: string;
  /** The formula's text. */
  value: string;
  /** Called with each change of the text, valid or not. */
  onChange: (formula: string) => void;
  /** The names that may stand bare, beside `x` and the constants. */
  variables?: readonly string[];
  /** Whether it is a model to fit, in which any other name is a parameter. */
  isModel?: boolean;
  /** Whether its form can be submitted while it is empty. */
  optional?: boolean;
  /** Shown while it is empty. */
  placeholder?: string;
  /** A hint under the field. */
  description?: string;
}

const FAULTY_PART = /^(\[[^[\]]*\]?|[\p{L}\p{N}_.]+|.)/u;

/** Lies under the field, to which it gives its height, and underlines the fault. */
function Underlay({ text, position }: { text: string; position?: number }): ReactElement {
  const rest = `${text} `.slice(position ?? 0);
  const faulty = position === undefined ? '' : (FAULTY_PART.exec(rest)?.[0] ?? '');
  return (
    <div className="graticule-input" aria-hidden>
      {text.slice(0, position ?? 0)}
      {faulty && <mark>{faulty}</mark>}
      {rest.slice(faulty.length)}
    </div>
  );
}

/** A field that completes names, lists the operators and functions, and marks an error as it is typed. */
export function FormulaField(props: FormulaFieldProps): ReactElement {
  const { label, value, onChange, variables = [], isModel = false, description } = props;
  const store = useStore(props.store);
  const id = useId();
  const fieldRef = useRef<HTMLTextAreaElement>(null);
  const [showsTerms, setShowsTerms] = useState(false);

  const objects = useObjectOptions(store);
  const hasStatistics = (name: string): boolean =>
    objects.some((option) => option.value === name) && store.get(name) instanceof Column;
  const vocabulary: Vocabulary = {
    objects: isModel ? [] : objects.map((option) => option.value),
    statisticsOf: (name) => (hasStatistics(name) ? Object.keys(summaryPlugin.outputs) : []),
    variables: ['x', ...variables],
    terms: termsFor(isModel),
  };
  const { completions, activeIndex, offer, close, apply, onKeyDown } = useCompletion(
    fieldRef,
    vocabulary,
    onChange,
  );
  const isCompleting = completions.length > 0;

  const check = checkFormula(value, isModel ? {} : { store, names: variables });
  const fault = check.valid || value.trim() === '' ? undefined : check;

  function insertTerm(usage: string): void {
    const term = vocabulary.terms.find((each) => each.usage === usage);
    const field = fieldRef.current;
    setShowsTerms(false);
    if (term && field) apply(spliceOf(term, field.selectionStart, field.selectionEnd));
  }

  return (
    <Panel css={FORMULA_CSS} className="graticule-field graticule-wide">
      <label htmlFor={id} className="graticule-label">
        {label}
      </label>
      <div className="graticule-formula">
        <div className="graticule-formula-text">
          <Underlay text={value} position={fault?.position} />
          <textarea
            ref={fieldRef}
            id={id}
            className="graticule-input"
            rows={1}
            value={value}
            placeholder={props.placeholder}
            required={!props.optional}
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            aria-invalid={fault !== undefined}
            aria-describedby={`${id}-note`}
            aria-autocomplete="list"
            aria-controls={isCompleting ? `${id}-list` : undefined}
            aria-activedescendant={
              isCompleting && activeIndex >= 0 ? `${id}-list-${activeIndex}` : undefined
            }
            onChange={(event) => {
              onChange(event.target.value);
              offer();
            }}
            onKeyDown={onKeyDown}
            onKeyUp={({ key }) => /^(ArrowLeft|ArrowRight|Home|End)$/.test(key) && close()}
            onClick={close}
            onBlur={close}
          />
        </div>
        <Button
          aria-label="ƒ(x): operators and functions"
          aria-expanded={showsTerms}
          onPress={() => setShowsTerms(!showsTerms)}
        >
          ƒ(x)
        </Button>
      </div>
      <p
        id={`${id}-note`}
        className={fault ? 'graticule-hint graticule-problem' : 'graticule-hint'}
      >
        {fault ? fault.error.message.replace(/^formula, at/, 'At') : description}
      </p>
      {isCompleting && (
        <CompletionList
          id={`${id}-list`}
          {...{ fieldRef, completions, activeIndex }}
          onChoose={apply}
          onClose={close}
        />
      )}
      {showsTerms && (
        <div className="graticule-terms">
          <SearchList
            label="Operators and functions"
            options={vocabulary.terms.map((term) => ({
              value: term.usage,
              detail: term.description,
            }))}
            onChoose={insertTerm}
            autoFocus
          />
        </div>
      )}
    </Panel>
  );
}
