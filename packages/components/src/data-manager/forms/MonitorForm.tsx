'use client';

import { type EventLevel, type MonitorOptions, script, type Store, webhook } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import { type ReactElement, useState } from 'react';
import { Disclosure } from '../controls/Disclosure';
import { RadioGroup } from '../controls/RadioGroup';
import { TextField } from '../controls/TextField';
import { FormulaField } from '../formula/FormulaField';
import { freeName } from '../names';
import { type FormCallbacks, ItemForm } from './ItemForm';

/** The props of `MonitorForm`. */
export interface MonitorFormProps extends FormCallbacks {
  /** Default: that of the nearest `StoreProvider`. */
  store?: Store;
  /** The monitor to edit. Without it, the form makes one. */
  name?: string;
  /** The condition that a new monitor starts with. */
  defaultCondition?: string;
}

type Actions = NonNullable<MonitorOptions['actions']>;

const LEVELS = [
  { value: 'notice', label: 'Notice' },
  { value: 'warning', label: 'Warning' },
  { value: 'error', label: 'Error' },
] as const;

/** The actions that a form can make, each from one option. */
const MAKERS = {
  script: { option: 'formula', make: (formula: string) => script({ formula }) },
  webhook: { option: 'url', make: (url: string) => webhook({ url }) },
};

function findAction(actions: Actions, name: keyof typeof MAKERS): { index: number; text: string } {
  const index = actions.findIndex((action) => typeof action === 'object' && action.name === name);
  const action = index < 0 ? undefined : actions[index];
  const text = typeof action === 'object' ? String(action.options[MAKERS[name].option]) : '';
  return { index, text };
}

/** An action whose text is unchanged stays the same one, with its headers and its pacing. */
function withAction(actions: Actions, name: keyof typeof MAKERS, typed: string): Actions {
  const { index, text } = findAction(actions, name);
  if (typed === text) return actions;
  const others = actions.filter((_, each) => each !== index);
  return typed.trim() === '' ? others : [...others, MAKERS[name].make(typed.trim())];
}

function StatefulForm(props: MonitorFormProps): ReactElement {
  const { defaultCondition = '', onDone, onCancel } = props;
  const store = useStore(props.store);
  const [edited] = useState(() =>
    props.name === undefined ? undefined : store.monitor(props.name),
  );
  const actions = edited?.options.actions ?? [];
  const [condition, setCondition] = useState(edited?.options.condition ?? defaultCondition);
  const [description, setDescription] = useState(edited?.options.description ?? '');
  const [level, setLevel] = useState<EventLevel>(edited?.options.level ?? 'warning');
  const [formula, setFormula] = useState(findAction(actions, 'script').text);
  const [url, setUrl] = useState(findAction(actions, 'webhook').text);
  const kept = withAction(withAction(actions, 'script', ''), 'webhook', '').map((action) =>
    typeof action === 'function' ? 'a callback' : action.name,
  );

  function submit(name: string): void {
    const options = {
      condition,
      description: description.trim() || undefined,
      level,
      actions: withAction(withAction(actions, 'script', formula), 'webhook', url),
    };
    store.transaction(() => {
      if (!edited) return void store.addMonitor(name, options);
      store.edit(edited.name, options);
      store.rename(edited.name, name);
    });
  }

  return (
    <ItemForm
      {...{ onDone, onCancel }}
      isNew={!edited}
      suggestedName={edited?.name ?? freeName(store, 'monitor')}
      onSubmit={submit}
    >
      <FormulaField
        store={store}
        label="Condition"
        placeholder="[temperature] > 80"
        description="Each run of rows in which it is true is one event in the log."
        value={condition}
        onChange={setCondition}
      />
      <TextField
        label="Description"
        placeholder={condition}
        value={description}
        onChange={setDescription}
      />
      <RadioGroup label="Level" options={LEVELS} value={level} onChange={setLevel} />
      <Disclosure title="Actions" defaultOpen={actions.length > 0}>
        <div className="graticule-stack">
          <FormulaField
            store={store}
            label="Script"
            optional
            variables={['start', 'end']}
            placeholder="alarms = [alarms] + 1"
            value={formula}
            onChange={setFormula}
          />
          <TextField
            label="Webhook"
            type="url"
            placeholder="https://"
            value={url}
            onChange={setUrl}
          />
          {kept.length > 0 && (
            <p className="graticule-hint">Also, set by the application: {kept.join(', ')}.</p>
          )}
        </div>
      </Disclosure>
    </ItemForm>
  );
}

/** A form that makes an event monitor, or edits one. */
export function MonitorForm(props: MonitorFormProps): ReactElement {
  return <StatefulForm key={props.name} {...props} />;
}
