import type { ReactElement } from 'react';
import type { Notice } from './shell';

interface NoticeBarProps {
  notice: Notice;
  onClose: () => void;
}

export function NoticeBar({
  notice: { text, isProblem, undo },
  onClose,
}: NoticeBarProps): ReactElement {
  return (
    <div className="notice toast" role={isProblem ? 'alert' : 'status'}>
      <div>{text}</div>
      {undo && (
        <button
          type="button"
          onClick={() => {
            onClose();
            undo();
          }}
        >
          Undo
        </button>
      )}
      <button type="button" onClick={onClose}>
        Close
      </button>
    </div>
  );
}
