import type { ReactElement } from 'react';
import { Popover as AriaPopover, type PopoverProps } from 'react-aria-components';
import { useOverlayTheme } from './use-overlay-theme';

export function Popover(props: Omit<PopoverProps, 'className'>): ReactElement {
  const [anchor, applyTheme] = useOverlayTheme();
  return (
    <>
      {anchor}
      <AriaPopover
        ref={applyTheme}
        className="graticule-ui graticule-popover"
        offset={3}
        {...props}
      />
    </>
  );
}
