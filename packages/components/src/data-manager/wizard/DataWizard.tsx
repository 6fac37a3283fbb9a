'use client';

import type { Format, SourceInput, Store } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import { type CSSProperties, type DragEvent, type ReactElement, useState } from 'react';
import { Button } from '../controls/Button';
import { Panel } from '../controls/Panel';
import type { WizardResult } from './add-plan';
import { InputChooser } from './InputChooser';
import { OpenedInput } from './OpenedInput';
import { WIZARD_CSS } from './styles';

/** The props of `DataWizard`. */
export interface DataWizardProps {
  /** Where the fields are added. Default: the nearest `StoreProvider`'s. */
  store?: Store;
  /** A file, a folder or a URL that is already chosen. Keep it the same object from render to render. */
  input?: SourceInput;
  /** Formats of your own, from `defineFormat`. */
  formats?: readonly Format[];
  /** Called once the fields are in the store. Their samples are there after `store.settled()`. */
  onDone: (result: WizardResult) => void;
  /** With it, there is a Cancel button. */
  onCancel?: () => void;
  /** For the outermost element. */
  className?: string;
  /** For the outermost element. */
  style?: CSSProperties;
}

/** An entry, unlike a `File`, can be a folder, and can be followed as it grows. */
function droppedInput({ items, files }: DataTransfer): SourceInput {
  return (items.length === 1 ? items[0].webkitGetAsEntry() : null) ?? Array.from(files);
}

/** Opens a file, lets the user choose its fields and how to plot them, and adds them to a store. */
export function DataWizard(props: DataWizardProps): ReactElement {
  const { input: given, formats, onDone, onCancel, className = '', style } = props;
  const store = useStore(props.store);
  const [choice, setChoice] = useState({ given, input: given, serial: 0 });
  const [url, setUrl] = useState('');
  const [isDropTarget, setIsDropTarget] = useState(false);

  function choose(input: SourceInput | undefined): void {
    setChoice({ given, input, serial: choice.serial + 1 });
  }
  if (choice.given !== given) choose(given);

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    setIsDropTarget(event.type === 'dragover');
    if (event.type === 'drop') choose(droppedInput(event.dataTransfer));
  }

  const cancel = onCancel && <Button onPress={onCancel}>Cancel</Button>;
  return (
    <Panel
      css={WIZARD_CSS}
      className={`graticule-wizard graticule-stack ${className}`}
      style={style}
      data-drop-target={isDropTarget || undefined}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      {choice.input === undefined ? (
        <>
          <InputChooser
            url={url}
            onUrlChange={setUrl}
            onChoose={choose}
            autoFocus={choice.serial > 0}
          />
          {cancel && <div className="graticule-buttons">{cancel}</div>}
        </>
      ) : (
        <OpenedInput
          key={choice.serial}
          input={choice.input}
          autoFocus={choice.input !== given}
          onBack={() => choose(undefined)}
          {...{ store, formats, onDone, cancel }}
        />
      )}
    </Panel>
  );
}
