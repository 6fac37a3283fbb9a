'use client';

import { type KeyboardEvent, memo, type ReactElement, useState } from 'react';
import type { PlotController } from '../plot/controller';
import type { Composition } from '../plot/layout/composition';
import { toolsFor, type ToolState } from './tools';

interface ButtonsProps {
  plot: PlotController;
  state: ToolState;
  place: { left: number; top: number };
  isAtLeft: boolean;
}

const INSET = 7;
const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

function ButtonsOf({ plot, state, place, isAtLeft }: ButtonsProps): ReactElement {
  const tools = toolsFor(state);
  const [focused, setFocused] = useState(0);

  /** The toolbar is one stop of the Tab key, and the arrows move within it. */
  function moveFocus(event: KeyboardEvent<HTMLElement>): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const buttons = event.currentTarget.querySelectorAll('button');
    buttons[(focused + step + tools.length) % tools.length].focus();
  }

  return (
    <div
      className={isAtLeft ? 'graticule-toolbar graticule-left' : 'graticule-toolbar'}
      role="toolbar"
      aria-label="Plot tools"
      style={place}
      onKeyDown={moveFocus}
    >
      {tools.map(({ name, key, icon, text, isPressed, isDisabled, isLasting, act }, index) => (
        <button
          key={name}
          type="button"
          className={isLasting ? 'graticule-lasting' : undefined}
          title={key ? `${name} (${key})` : name}
          aria-label={name}
          aria-pressed={isPressed}
          aria-disabled={isDisabled}
          tabIndex={index === Math.min(focused, tools.length - 1) ? 0 : -1}
          onFocus={() => setFocused(index)}
          onClick={() => act(plot)}
        >
          {icon ? (
            <svg
              width={16}
              height={16}
              fill="none"
              stroke="currentColor"
              strokeWidth={1.25}
              aria-hidden
            >
              <path d={icon} />
            </svg>
          ) : (
            <span>{text}</span>
          )}
        </button>
      ))}
    </div>
  );
}

const appearanceOf = ({ state, place }: ButtonsProps): string => JSON.stringify([state, place]);
const Buttons = /* @__PURE__ */ memo(
  ButtonsOf,
  (before, after) => appearanceOf(before) === appearanceOf(after),
);

interface ToolbarProps extends Omit<ToolState, 'isLog' | 'width'> {
  plot: PlotController;
  composition: Composition;
}

/** In the frame's top right corner, unless the legend is there. */
export function Toolbar({ plot, composition, ...controls }: ToolbarProps): ReactElement {
  const { frame, scales, draft } = composition;
  const isLog = (axis: 'x' | 'y'): boolean | undefined =>
    ['time', 'category'].includes(scales[axis].kind) ? undefined : scales[axis].kind === 'log';
  const isAtLeft = draft.settings.legend === 'top-right';
  return (
    <Buttons
      plot={plot}
      state={{ ...controls, isLog: { x: isLog('x'), y: isLog('y') }, width: frame.width }}
      place={{
        left: frame.left + (isAtLeft ? INSET : frame.width - INSET),
        top: frame.top + INSET,
      }}
      isAtLeft={isAtLeft}
    />
  );
}
