'use client';

import { checkChoice, checkPositive } from '@graticule/core/internal';
import { createContext, type ReactElement, type ReactNode, useRef, useState } from 'react';
import { adoptStyles } from '../../adopt-styles';
import { PLOT_CSS } from '../styles';
import { useCommitEffect } from '../use-commit-effect';
import { Group, type GroupOptions } from './group';

export const GroupContext = /* @__PURE__ */ createContext<Group | undefined>(undefined);

/** The props of `PlotGroup`. */
export interface PlotGroupProps extends GroupOptions {
  /** The plots fill a grid of so many columns, row by row. Default 1. */
  columns?: number;
  /** Plots, at any depth. */
  children?: ReactNode;
  /** For the outermost element. */
  className?: string;
}

/** Links the view and the cursor of the plots inside it, and aligns their frames. */
export function PlotGroup(props: PlotGroupProps): ReactElement {
  const { link = 'x', innerLabels, columns = 1, className, children } = props;
  checkChoice('PlotGroup', 'link', link, ['x', 'y', 'both', 'none']);
  checkPositive('PlotGroup', 'columns', columns);
  const [group] = useState(() => new Group());
  const root = useRef<HTMLDivElement>(null);

  useCommitEffect(() => {
    if (!root.current) return;
    adoptStyles(root.current, PLOT_CSS);
    root.current.style.gridTemplateColumns = `repeat(${Math.ceil(columns)}, minmax(0, 1fr))`;
    group.setOptions({ link, innerLabels });
  }, [group, link, innerLabels, columns]);

  return (
    <div ref={root} className={className ? `graticule-group ${className}` : 'graticule-group'}>
      <GroupContext.Provider value={group}>{children}</GroupContext.Provider>
    </div>
  );
}
