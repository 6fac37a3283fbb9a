import { type KeyboardEvent, type RefObject, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Completion, completionsAt, type Splice, type Vocabulary } from './completion';

interface Completing {
  completions: readonly Completion[];
  activeIndex: number;
  offer: () => void;
  close: () => void;
  apply: (splice: Splice) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

const NONE = { completions: [], activeIndex: -1 };

/** The completions of a formula field, and its keys. */
export function useCompletion(
  fieldRef: RefObject<HTMLTextAreaElement | null>,
  vocabulary: Vocabulary,
  onChange: (text: string) => void,
): Completing {
  const [{ completions, activeIndex }, setOffer] =
    useState<Pick<Completing, 'completions' | 'activeIndex'>>(NONE);
  const close = (): void => setOffer(NONE);

  function offer(): void {
    const field = fieldRef.current;
    if (!field) return;
    const found = completionsAt(field.value, field.selectionStart, vocabulary);
    // With no objects, a new word is likely a parameter, which Enter must not turn into a function.
    setOffer({ completions: found, activeIndex: vocabulary.objects.length > 0 ? 0 : -1 });
  }

  function apply({ start, end, insert, caret }: Splice): void {
    const field = fieldRef.current;
    if (!field) return;
    flushSync(() => {
      onChange(field.value.slice(0, start) + insert + field.value.slice(end));
      close();
    });
    field.focus();
    field.setSelectionRange(start + caret, start + caret);
  }

  function actionOf({ key, shiftKey, ctrlKey }: KeyboardEvent): (() => void) | undefined {
    const count = completions.length;
    const moveTo = (index: number) => () => setOffer({ completions, activeIndex: index % count });
    if (key === ' ' && ctrlKey) return offer;
    if (count > 0 && key === 'Escape') return close;
    if (count > 0 && key === 'ArrowDown') return moveTo(activeIndex + 1);
    if (count > 0 && key === 'ArrowUp') return moveTo(Math.max(0, activeIndex) + count - 1);
    if (shiftKey || (key !== 'Enter' && key !== 'Tab')) return undefined;
    if (count > 0 && activeIndex >= 0) return () => apply(completions[activeIndex]);
    if (key === 'Tab') return undefined;
    return () => {
      close();
      fieldRef.current?.form?.requestSubmit();
    };
  }

  function onKeyDown(event: KeyboardEvent): void {
    const action = event.nativeEvent.isComposing ? undefined : actionOf(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  return { completions, activeIndex, offer, close, apply, onKeyDown };
}
