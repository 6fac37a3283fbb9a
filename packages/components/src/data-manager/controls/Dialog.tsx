import type { ReactElement, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './Button';
import { Icon } from './Icon';
import { useOverlayTheme } from './use-overlay-theme';

interface DialogProps {
  title: string;
  /** Called on Escape and by the close button. A click outside does nothing, so that no typing is lost. */
  onClose: () => void;
  size?: 'small' | 'large';
  role?: 'dialog' | 'alertdialog';
  children: ReactNode;
}

/** A modal dialog, which is open for as long as it is rendered. */
export function Dialog({ title, onClose, size, role, children }: DialogProps): ReactElement {
  const [anchor, applyTheme] = useOverlayTheme();
  return (
    <>
      {anchor}
      <ModalOverlay
        ref={applyTheme}
        className="graticule-ui graticule-backdrop"
        isOpen
        onOpenChange={onClose}
      >
        <Modal className="graticule-dialog" data-size={size}>
          <AriaDialog role={role}>
            <div className="graticule-dialog-title">
              <Heading slot="title">{title}</Heading>
              <Button variant="quiet" aria-label="Close" onPress={onClose}>
                <Icon name="close" />
              </Button>
            </div>
            <div className="graticule-dialog-body">{children}</div>
          </AriaDialog>
        </Modal>
      </ModalOverlay>
    </>
  );
}
