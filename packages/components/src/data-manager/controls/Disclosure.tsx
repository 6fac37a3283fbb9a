import { type ReactElement, type ReactNode, useState } from 'react';

interface DisclosureProps {
  title: string;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** A part of a form that is folded away. It opens by itself if a field in it stops the form. */
export function Disclosure({ title, defaultOpen, children }: DisclosureProps): ReactElement {
  const [startsOpen] = useState(defaultOpen);
  return (
    <details
      className="graticule-disclosure graticule-wide"
      open={startsOpen}
      onInvalidCapture={(event) => (event.currentTarget.open = true)}
    >
      <summary className="graticule-label">{title}</summary>
      {children}
    </details>
  );
}
