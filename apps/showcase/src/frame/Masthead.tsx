import { type ReactElement, type ReactNode, useRef } from 'react';
import icon from '../icon.svg';
import { WORKSPACE_EXTENSION } from '../workspace/saving';
import { useShell } from './shell';

interface MastheadProps {
  onOpen: (file: File) => void;
  /** Further buttons. */
  children: ReactNode;
}

export function Masthead({ onOpen, children }: MastheadProps): ReactElement {
  const { ask } = useShell();
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <header className="masthead">
      <img src={icon} alt="" width={24} height={24} />
      <h1>Graticule</h1>
      <button type="button" className="primary" onClick={() => ask({ dialog: 'wizard' })}>
        Add data…
      </button>
      <button type="button" onClick={() => ask({ dialog: 'server' })}>
        Connect to a server…
      </button>
      <button type="button" onClick={() => chooser.current?.click()}>
        Open a workspace…
      </button>
      <input
        ref={chooser}
        hidden
        type="file"
        accept={WORKSPACE_EXTENSION}
        onChange={({ target }) => {
          const file = target.files?.item(0);
          if (file) onOpen(file);
          target.value = '';
        }}
      />
      {children}
    </header>
  );
}
