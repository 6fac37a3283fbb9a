import { type HTMLAttributes, type ReactElement, useCallback } from 'react';
import { adoptStyles } from '../../adopt-styles';
import { adoptPressableStyle } from './pressable-style';
import { CONTROLS_CSS } from './styles';

interface PanelProps extends HTMLAttributes<HTMLDivElement> {
  /** The component's own rules. They may use the `--graticule-ui-*` colours of the controls. */
  css?: string;
}

/** The root of a component that is made of controls: it brings their styles, and its own. */
export function Panel({ css, className = '', ...props }: PanelProps): ReactElement {
  const adopt = useCallback(
    (element: HTMLElement | null) => {
      if (!element) return;
      adoptPressableStyle(element);
      adoptStyles(element, CONTROLS_CSS);
      if (css) adoptStyles(element, css);
    },
    [css],
  );
  return <div ref={adopt} className={`graticule-ui ${className}`} {...props} />;
}
