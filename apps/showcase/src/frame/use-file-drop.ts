import type { SourceInput } from '@graticule/core';
import { useEffect, useEffectEvent, useState } from 'react';
import { droppedInputs } from './dropped-inputs';

/** Takes files and folders dropped anywhere on the page, and says whether some are being dragged over it. */
export function useFileDrop(onDrop: (inputs: SourceInput[]) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  const drop = useEffectEvent(onDrop);

  useEffect(() => {
    function over(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    }
    function leave({ relatedTarget }: DragEvent): void {
      if (relatedTarget === null) setDragging(false);
    }
    function release(event: DragEvent): void {
      event.preventDefault();
      setDragging(false);
      if (event.dataTransfer) drop(droppedInputs(event.dataTransfer));
    }

    const stopper = new AbortController();
    addEventListener('dragover', over, stopper);
    addEventListener('dragleave', leave, stopper);
    addEventListener('drop', release, stopper);
    return () => stopper.abort();
  }, []);
  return isDragging;
}
