import type { ReactElement, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';

interface DialogProps {
  title: string;
  /** `side` leaves the plots in sight, to show each change as it is made. */
  shape?: 'side' | 'wide';
  onClose: () => void;
  children: ReactNode;
}

export function Dialog({ title, shape, onClose, children }: DialogProps): ReactElement {
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className={`backdrop ${shape ?? ''}`}>
      <Modal className="dialog">
        <AriaDialog>
          <Heading slot="title">{title}</Heading>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface FormProps {
  action: string;
  onSubmit: () => void;
  onCancel: () => void;
  problem?: string;
  children: ReactNode;
}

export function Form({ action, onSubmit, onCancel, problem, children }: FormProps): ReactElement {
  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
      <footer>
        {problem && <p role="alert">{problem}</p>}
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="submit" className="primary">
          {action}
        </button>
      </footer>
    </form>
  );
}
