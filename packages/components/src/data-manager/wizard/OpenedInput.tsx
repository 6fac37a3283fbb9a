import type { Format, Source, SourceInput, Store } from '@graticule/core';
import {
  type ReactElement,
  type ReactNode,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { ProgressBar } from 'react-aria-components';
import { Button } from '../controls/Button';
import { ErrorLine } from '../controls/ErrorLine';
import { counted } from '../counted';
import type { WizardResult } from './add-plan';
import { ChoicesForm } from './ChoicesForm';
import { INDEX } from './choices';
import { Opening, type OpeningState } from './opening';
import { Section } from './Section';
import { TextSection } from './TextSection';

interface OpenedInputProps {
  store: Store;
  input: SourceInput;
  formats: readonly Format[] | undefined;
  /** Whether to take the focus, as the control that had it is gone. */
  autoFocus: boolean;
  cancel: ReactNode;
  onBack: () => void;
  onDone: (result: WizardResult) => void;
}

function describeSource({ format, fields, frameCount }: Source): string {
  const own = fields.filter(({ name }) => name !== INDEX);
  const hasFrames = own.some(({ kind }) => kind === 'vector');
  const frames = hasFrames ? [counted(frameCount, format === 'text' ? 'row' : 'frame')] : [];
  return [format, counted(own.length, 'field'), ...frames].join(' · ');
}

function Reading({ progress }: Pick<OpeningState, 'progress'>): ReactElement {
  const { loaded = 0, total } = progress ?? {};
  return (
    <ProgressBar
      aria-label="Reading"
      className="graticule-wizard-progress"
      value={loaded}
      maxValue={total}
      isIndeterminate={!total}
    >
      <span className="graticule-muted">
        Reading… {loaded >= 1e5 && `${(loaded / 1e6).toFixed(1)} MB`}
      </span>
      <progress aria-hidden value={total ? loaded / total : undefined} />
    </ProgressBar>
  );
}

/** All that follows the choice of one input. */
export function OpenedInput(props: OpenedInputProps): ReactElement {
  const { store, input, formats, autoFocus, cancel, onBack, onDone } = props;
  const [opening] = useState(() => new Opening(input, formats));
  const state = useSyncExternalStore(opening.subscribe, opening.getState, opening.getState);
  const { source, preview, isReading, error } = state;
  useEffect(() => {
    opening.read();
    return () => opening.stop();
  }, [opening]);

  function finish(result: WizardResult): void {
    opening.release();
    onDone(result);
  }

  const name = source?.name ?? preview?.name;
  const warnings = error ? [] : (source?.warnings ?? []);
  return (
    <>
      <div className="graticule-wizard-title">
        {name && <strong>{name}</strong>}
        {isReading && <Reading progress={state.progress} />}
        {!isReading && (
          <span className="graticule-muted">{source && !error && describeSource(source)}</span>
        )}
        {error?.code === 'read-failed' && <Button onPress={() => opening.read()}>Try again</Button>}
        <Button autoFocus={autoFocus} onPress={onBack}>
          Choose another…
        </Button>
      </div>
      <ErrorLine error={error} />
      {preview && (
        <TextSection
          {...state}
          preview={preview}
          onChange={(dialect) => opening.setDialect(dialect)}
        />
      )}
      {warnings.length > 0 && (
        <Section title="Warnings" summary={warnings[0].message} isWarning>
          <ul className="graticule-wizard-warnings" tabIndex={0} aria-label="Warnings">
            {warnings.map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        </Section>
      )}
      {source ? (
        <ChoicesForm
          isReady={!isReading && !error}
          onDone={finish}
          {...{ store, source, cancel }}
        />
      ) : (
        cancel && <div className="graticule-buttons">{cancel}</div>
      )}
    </>
  );
}
