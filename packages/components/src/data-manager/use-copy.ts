import { useEffect, useState } from 'react';

const NOTE_MS = 4000;

/** A page served over plain HTTP, as an instrument's often is, has no `navigator.clipboard`. */
function copyByCommand(text: string): void {
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }
  document.addEventListener('copy', fill);
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  const isDone = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isDone) throw new Error('The browser did not allow copying.');
}

async function writeToClipboard(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copyByCommand(text);
  }
}

interface Copying {
  /** For a few seconds after a copy: `done`, or why it failed, which may be what `write` threw. */
  note: string | undefined;
  copy: (write: () => string, done?: string) => void;
}

export function useCopy(): Copying {
  const [outcome, setOutcome] = useState<{ note: string }>();
  useEffect(() => {
    if (!outcome) return undefined;
    const timer = setTimeout(() => setOutcome(undefined), NOTE_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(write: () => string, done: string): Promise<void> {
    try {
      await writeToClipboard(write());
      setOutcome({ note: done });
    } catch (error) {
      setOutcome({ note: error instanceof Error ? error.message : String(error) });
    }
  }
  return { note: outcome?.note, copy: (write, done = 'Copied.') => void copy(write, done) };
}
