'use client';

import type { GraticuleError, Plugin, Store } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import {
  type ComponentType,
  type ReactElement,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from 'react';
import { ErrorLine } from '../controls/ErrorLine';
import { freeName } from '../names';
import { finishDraft, startDraft, tryInputs } from './draft';
import { type Inputs, mainInputOf } from './inputs';
import { type FormCallbacks, ItemForm } from './ItemForm';
import { PluginFields, type PluginFieldsProps } from './PluginFields';

/** Fields to show in place of the generated ones, by the plugin's name. */
export type PluginForms = Readonly<Partial<Record<string, ComponentType<PluginFieldsProps>>>>;

interface CommonProps extends FormCallbacks {
  /** Default: that of the nearest `StoreProvider`. */
  store?: Store;
  /** Fields to show in place of the generated ones, by the plugin's name. */
  forms?: PluginForms;
  /** Shown above the buttons. */
  children?: ReactNode;
}

interface CreatingProps extends CommonProps {
  /** The plugin of the derived object to make. */
  plugin: Plugin;
  /** With objects by their names, as in `{ x: 't', y: 'gyro' }`. */
  defaultInputs?: Readonly<Record<string, unknown>>;
  /** Default: from the plugin's name and its input's. */
  defaultName?: string;
  name?: undefined;
}

interface EditingProps extends CommonProps {
  /** The derived object to edit. */
  name: string;
  plugin?: undefined;
  defaultInputs?: undefined;
  defaultName?: undefined;
}

/** The props of `PluginForm`. */
export type PluginFormProps = CreatingProps | EditingProps;

/** Such as `gyro_lowPass`, after the column that the plugin works on. */
function nameFor(plugin: Plugin, inputs: Inputs): string {
  const column = inputs[mainInputOf(plugin) ?? ''];
  return typeof column === 'string' ? `${column}_${plugin.name}` : plugin.name;
}

function StatefulForm(props: PluginFormProps): ReactElement {
  const { defaultInputs = {}, defaultName, forms, onDone, onCancel, children } = props;
  const store = useStore(props.store);
  // Held, since a rename takes the name away before the owner has closed the form.
  const [edited] = useState(() => (props.plugin ? undefined : store.derived(props.name)));
  const plugin = props.plugin ?? (edited ?? store.derived(props.name)).plugin;
  const OwnFields = forms && Object.hasOwn(forms, plugin.name) ? forms[plugin.name] : undefined;
  const Fields = OwnFields ?? PluginFields;

  const [draft, setDraft] = useState(() => {
    const given = edited?.inputs ?? defaultInputs;
    return OwnFields ? given : startDraft(store, plugin, given);
  });
  const [failure, setFailure] = useState<GraticuleError>();
  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  async function submit(name: string): Promise<boolean> {
    const inputs = finishDraft(plugin, draft);
    // Inputs that fail now can be right for data that is yet to come, so a second submit goes through.
    const found = failure ? undefined : await tryInputs(store, plugin, inputs);
    setFailure(found);
    if (found || !isShown.current) return false;
    store.transaction(() => {
      if (!edited) return void store.derive(name, plugin, inputs as never);
      const cleared = Object.keys(edited.inputs).map((key) => [key, undefined] as const);
      store.edit(edited.name, { ...Object.fromEntries(cleared), ...inputs });
      store.rename(edited.name, name);
    });
    return true;
  }

  return (
    <ItemForm
      {...{ onDone, onCancel }}
      isNew={!edited}
      suggestedName={edited?.name ?? freeName(store, defaultName ?? nameFor(plugin, draft))}
      submitLabel={failure && (edited ? 'Apply anyway' : 'Create anyway')}
      onSubmit={submit}
      footer={
        <>
          {children}
          <ErrorLine error={failure} />
        </>
      }
    >
      {plugin.description && <p className="graticule-hint">{plugin.description}</p>}
      <Fields
        {...{ store, plugin }}
        inputs={draft}
        onChange={(inputs) => {
          setDraft(inputs);
          setFailure(undefined);
        }}
      />
    </ItemForm>
  );
}

/** A form, generated from a plugin's declaration, that makes a derived object or edits one. */
export function PluginForm(props: PluginFormProps): ReactElement {
  return (
    <StatefulForm
      key={props.plugin ? `new ${props.plugin.name}` : `edit ${props.name}`}
      {...props}
    />
  );
}
