import { type ReactElement, type ReactNode, useState } from 'react';
import { Button, Disclosure, DisclosurePanel } from 'react-aria-components';
import { Icon } from '../controls/Icon';

interface SectionProps {
  title: string;
  /** Stands beside the title while the section is closed. */
  summary: string;
  isWarning?: boolean;
  /** Opens it whenever this becomes true. */
  needsAttention?: boolean;
  children: ReactNode;
}

/** One line that opens into more. */
export function Section(props: SectionProps): ReactElement {
  const { title, summary, isWarning, needsAttention = false, children } = props;
  const [isOpen, setIsOpen] = useState(needsAttention);
  const [neededAttention, setNeededAttention] = useState(needsAttention);
  if (needsAttention !== neededAttention) {
    setNeededAttention(needsAttention);
    if (needsAttention) setIsOpen(true);
  }
  return (
    <Disclosure
      className="graticule-wizard-section"
      isExpanded={isOpen}
      onExpandedChange={setIsOpen}
    >
      <Button slot="trigger" data-warning={isWarning}>
        <Icon name={isOpen ? 'down' : 'right'} />
        <strong>{title}</strong> {!isOpen && <span className="graticule-muted">{summary}</span>}
      </Button>
      <DisclosurePanel>{isOpen && children}</DisclosurePanel>
    </Disclosure>
  );
}
