import type { ReactElement } from 'react';

/**
 * What an option shows. React Aria's slots would keep the detail out of the option's name, but
 * speech input needs all that is visible to be in it.
 */
export function OptionText({ label, detail }: { label: string; detail?: string }): ReactElement {
  return (
    <>
      <span className="graticule-option-label">{label}</span>{' '}
      {detail && <span className="graticule-option-detail graticule-hint">{detail}</span>}
    </>
  );
}
