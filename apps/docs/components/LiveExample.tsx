import { lazy, type ReactElement, type ReactNode, Suspense, useRef, useState } from 'react';

// The editor holds a compiler and all of Graticule, so it loads when it is first asked for.
const ExampleEditor = lazy(() => import('./ExampleEditor'));

interface LiveExampleProps {
  /** The example's file name, which is also its anchor in the page. */
  name: string;
  editable?: boolean;
  children: [running: ReactNode, listing: ReactNode];
}

/** An example as it runs, above its code. */
export default function LiveExample({ name, editable, children }: LiveExampleProps): ReactElement {
  const [running, listing] = children;
  const listingRef = useRef<HTMLDivElement>(null);
  const [codeToEdit, setCodeToEdit] = useState<string>();
  const isEditing = codeToEdit !== undefined;

  function toggleEditor(): void {
    setCodeToEdit(isEditing ? undefined : listingRef.current?.querySelector('pre')?.textContent);
  }

  const bar = (
    <div className="example-bar">
      <span>{name}.tsx</span>
      {editable && (
        <button type="button" onClick={toggleEditor}>
          {isEditing ? 'Reset' : 'Edit'}
        </button>
      )}
    </div>
  );
  const original = (
    <>
      <div className="example-stage rp-not-doc">{running}</div>
      <div className="example-code" ref={listingRef}>
        {listing}
      </div>
    </>
  );

  return (
    <div className="example" id={name}>
      {bar}
      <Suspense fallback={<p className="example-stage">Loading the editor…</p>}>
        {isEditing ? <ExampleEditor code={codeToEdit} /> : original}
      </Suspense>
    </div>
  );
}
