import { type ReactElement, type RefObject } from 'react';
import { Popover } from '../controls/Popover';
import type { Completion } from './completion';

interface CompletionListProps {
  id: string;
  fieldRef: RefObject<HTMLElement | null>;
  completions: readonly Completion[];
  /** −1 for none. */
  activeIndex: number;
  onChoose: (completion: Completion) => void;
  onClose: () => void;
}

function reveal(option: HTMLElement | null): void {
  const list = option?.parentElement;
  if (list) list.scrollTop = option.offsetTop - list.clientHeight / 2;
}

/** The focus stays in the field, which points here by `aria-activedescendant`. */
export function CompletionList(props: CompletionListProps): ReactElement {
  const { id, fieldRef, completions, activeIndex, onChoose, onClose } = props;
  return (
    <Popover
      triggerRef={fieldRef}
      placement="bottom start"
      maxHeight={220}
      isNonModal
      isOpen
      onOpenChange={onClose}
    >
      <div
        id={id}
        role="listbox"
        aria-label="Completions"
        className="graticule-options"
        onMouseDown={(event) => event.preventDefault()}
      >
        {completions.map((completion, index) => (
          <div
            key={completion.label}
            ref={index === activeIndex ? reveal : undefined}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === activeIndex}
            data-focused={index === activeIndex || undefined}
            className="graticule-option"
            onClick={() => onChoose(completion)}
          >
            <span>{completion.label}</span>
            <span className="graticule-hint">{completion.detail}</span>
          </div>
        ))}
      </div>
    </Popover>
  );
}
