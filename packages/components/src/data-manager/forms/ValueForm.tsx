import { Scalar, type Store, type StringValue } from '@graticule/core';
import { type ReactElement, useState } from 'react';
import { NumberField } from '../controls/NumberField';
import { TextField } from '../controls/TextField';
import { freeName } from '../names';
import { type FormCallbacks, ItemForm } from './ItemForm';

interface ValueFormProps extends FormCallbacks {
  store: Store;
  /** The object to edit, or the kind to make. */
  subject: Scalar | StringValue | 'scalar' | 'string';
}

/** Makes or edits a scalar or a string. */
export function ValueForm({ store, subject, ...callbacks }: ValueFormProps): ReactElement {
  const edited = typeof subject === 'string' ? undefined : subject;
  const isScalar = subject === 'scalar' || subject instanceof Scalar;
  const [value, setValue] = useState(edited?.value);
  const [unit, setUnit] = useState('');

  function submit(name: string): void {
    if (edited) {
      store.transaction(() => {
        if (!Object.is(value, edited.value)) store.edit(edited.name, { value });
        store.rename(edited.name, name);
      });
    } else if (typeof value === 'number') {
      store.addScalar(name, value, { unit: unit.trim() || undefined });
    } else {
      store.addString(name, value ?? '');
    }
  }

  return (
    <ItemForm
      {...callbacks}
      isNew={!edited}
      suggestedName={edited?.name ?? freeName(store, isScalar ? 'scalar' : 'string')}
      onSubmit={submit}
    >
      {isScalar ? (
        <div className="graticule-row">
          <NumberField
            label="Value"
            isRequired
            value={value as number | undefined}
            onChange={setValue}
          />
          {!edited && (
            <TextField label="Unit" placeholder="Optional" value={unit} onChange={setUnit} />
          )}
        </div>
      ) : (
        <TextField label="Value" value={String(value ?? '')} onChange={setValue} />
      )}
    </ItemForm>
  );
}
