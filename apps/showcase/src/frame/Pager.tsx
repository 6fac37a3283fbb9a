import { type ReactElement, useEffect } from 'react';
import { currentPage, type Page, type Turn, TURNS, turnPage } from '../workspace/paging';
import { useWorkspace, useWorkspaceValue } from '../workspace/use-workspace';
import type { Workspace } from '../workspace/workspace';

/** Kst's keys. They act where no field or list has the focus. */
function usePagingKeys(workspace: Workspace): void {
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      const isFree = (event.target as Element).matches('body, [role=tabpanel], [role=tabpanel] *');
      if (!isFree || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
      const turns: Partial<Record<string, Turn>> = {
        PageUp: TURNS.previous,
        PageDown: TURNS.next,
        End: event.shiftKey ? TURNS.all : TURNS.end,
      };
      const turn = turns[event.key];
      if (event.key === 'p') workspace.setPaused(!workspace.isPaused);
      if (!turn || !currentPage(workspace)) return;
      event.preventDefault();
      turnPage(workspace, turn);
    }
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [workspace]);
}

interface FramesFieldProps {
  label: string;
  value: number;
  least: number;
  onCommit: (value: number) => void;
}

/** It shows `value` until it has the focus, so that a growing file does not overwrite what is typed. */
function FramesField({ label, value, least, onCommit }: FramesFieldProps): ReactElement {
  return (
    <label>
      {label}
      <input
        type="number"
        min={least}
        required
        ref={(input) => {
          if (input && input !== document.activeElement) input.value = String(value);
        }}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        onFocus={({ target }) => (target.dataset.before = target.value)}
        onBlur={({ target }) => {
          const isChanged = target.value !== target.dataset.before;
          if (isChanged && target.reportValidity()) onCommit(target.valueAsNumber);
        }}
      />
    </label>
  );
}

function Pages({ page }: { page: Page }): ReactElement {
  const workspace = useWorkspace();
  const button = (text: string, label: string, turn: Turn, isPressed?: boolean): ReactElement => (
    <button
      type="button"
      title={label}
      aria-label={label}
      aria-pressed={isPressed}
      onClick={() => turnPage(workspace, turn)}
    >
      {text}
    </button>
  );
  const goTo = (start: number): void => turnPage(workspace, ({ count }) => ({ start, count }));
  const resize = (count: number): void =>
    turnPage(workspace, ({ start, isAtEnd }) => (isAtEnd ? { last: count } : { start, count }));

  return (
    <>
      <FramesField label="From frame" value={page.start} least={0} onCommit={goTo} />
      <FramesField label="count" value={page.count} least={1} onCommit={resize} />
      <span>of {page.total.toLocaleString('en-US')}</span>
      <span className="joined">
        {button('«', 'First page', TURNS.first)}
        {button('‹', 'Previous page (Page Up)', TURNS.previous)}
        {button('›', 'Next page (Page Down)', TURNS.next)}
        {button('Follow', 'Follow the end (End)', TURNS.end, page.isAtEnd)}
        {button('All', 'All frames (Shift+End)', TURNS.all)}
      </span>
    </>
  );
}

export function Pager(): ReactElement {
  const workspace = useWorkspace();
  const isPaused = useWorkspaceValue((each) => each.isPaused);
  const isLive = useWorkspaceValue((each) => each.isLive);
  useWorkspaceValue((each) => JSON.stringify(currentPage(each)));
  usePagingKeys(workspace);
  const page = currentPage(workspace);

  return (
    <div className="pager" role="group" aria-label="Frames">
      {page && <Pages page={page} />}
      {isLive && (
        <button
          type="button"
          title="P"
          aria-pressed={isPaused}
          onClick={() => workspace.setPaused(!isPaused)}
        >
          Pause
        </button>
      )}
    </div>
  );
}
