import type { Source, Store } from '@graticule/core';
import { type ReactElement, type ReactNode, type SyntheticEvent, useMemo, useState } from 'react';
import { Form } from 'react-aria-components';
import { Button } from '../controls/Button';
import { ErrorLine } from '../controls/ErrorLine';
import { addPlan, type WizardResult } from './add-plan';
import { type Changes, offeredFields, settleChoices } from './choices';
import { FieldList } from './FieldList';
import { describePlan, objectionTo, planOf } from './plan';
import { PlotChoices } from './PlotChoices';
import { useFrameRate } from './use-frame-rate';

interface ChoicesFormProps {
  store: Store;
  source: Source;
  /** False while the source is out of date with its dialect. */
  isReady: boolean;
  cancel: ReactNode;
  onDone: (result: WizardResult) => void;
}

/** The choices for an open source, and the button that carries them out. */
export function ChoicesForm(props: ChoicesFormProps): ReactElement {
  const { store, source, isReady, cancel, onDone } = props;
  const [changes, setChanges] = useState<Changes>({});
  const [error, setError] = useState<unknown>();
  const offered = useMemo(() => offeredFields(source), [source]);
  const choices = settleChoices(source, offered, changes);
  const plan = planOf(source, offered, choices);
  const likelyRate = useFrameRate(source, plan.x) ?? 1;
  const objection = objectionTo(source, plan, choices);
  const canAdd = isReady && plan.fields.length > 0 && objection === undefined;

  function change(more: Changes): void {
    setChanges((earlier) => ({ ...earlier, ...more }));
    setError(undefined);
  }

  function tryToAdd(): WizardResult | undefined {
    try {
      return addPlan(store, source, plan, {
        ...choices,
        sampleRate: choices.sampleRate ?? likelyRate,
      });
    } catch (cause) {
      setError(cause);
      return undefined;
    }
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const result = canAdd ? tryToAdd() : undefined;
    if (result) onDone(result);
  }

  return (
    <Form className="graticule-stack" onSubmit={submit}>
      <div className="graticule-wizard-columns">
        <FieldList
          source={source}
          fields={offered}
          chosen={choices.fields}
          onChange={(fields) => change({ fields })}
        />
        <PlotChoices onChange={change} {...{ offered, choices, plan, likelyRate }} />
      </div>
      <ErrorLine error={error ?? objection} />
      <div className="graticule-wizard-title">
        <span role="status" className="graticule-muted">
          {describePlan(plan, choices)}
        </span>
        {cancel}
        <Button type="submit" variant="primary" isDisabled={!canAdd}>
          Add
        </Button>
      </div>
    </Form>
  );
}
