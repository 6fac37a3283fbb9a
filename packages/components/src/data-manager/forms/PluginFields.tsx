'use client';

import type { InputDeclaration, Plugin, Store } from '@graticule/core';
import type { ReactElement } from 'react';
import { Disclosure } from '../controls/Disclosure';
import { Select } from '../controls/Select';
import { inWords } from '../names';
import { InputField } from './InputField';
import { KitField } from './KitField';
import { modelOf } from './parameters';
import { ParameterTable } from './ParameterTable';

/** What the fields of a plugin's form take, whether they are generated or a developer's own. */
export interface PluginFieldsProps {
  store: Store;
  plugin: Plugin;
  /** As `store.derive` takes them, with objects by their names. */
  inputs: Readonly<Record<string, unknown>>;
  /** Takes all the inputs, not only those that changed. */
  onChange: (inputs: Readonly<Record<string, unknown>>) => void;
}

const ALIGNMENTS = [
  { value: 'rows', label: 'Pair by row' },
  { value: 'stretch', label: 'Stretch to the longest' },
];

function pairsColumns({ inputs }: Plugin): boolean {
  const declarations = Object.values(inputs);
  const paired = declarations.filter((input) => input.kind === 'vector' && input.paired !== false);
  return paired.length > 1 || declarations.some(({ kind }) => kind === 'variables');
}

/** A control for each input that a plugin declares. */
export function PluginFields(props: PluginFieldsProps): ReactElement {
  const { store, plugin, inputs, onChange } = props;
  const declarations = Object.entries(plugin.inputs);
  const variables = declarations.flatMap(([key, { kind }]) =>
    kind === 'variables' ? Object.keys(inputs[key] ?? {}) : [],
  );
  const hasModel = modelOf(plugin, inputs) !== undefined;

  function hasOwnControl([, declared]: [string, InputDeclaration]): boolean {
    // Other variables follow from a formula's text.
    if (declared.kind === 'variables') return declared.vectorsOnly === true;
    const isOfParameters = declared.kind === 'record' && declared.role && declared.role !== 'range';
    return !(isOfParameters && hasModel);
  }

  function control([key, declared]: [string, InputDeclaration]): ReactElement {
    const field = {
      store,
      label: declared.label ?? inWords(key),
      value: inputs[key],
      onChange: (value: unknown) => onChange({ ...inputs, [key]: value }),
    };
    if (declared.kind === 'model' || declared.kind === 'filter')
      return <KitField key={key} {...field} declared={declared} />;
    return <InputField key={key} {...field} declared={declared} variables={variables} />;
  }

  const shown = declarations.filter(hasOwnControl);
  const advanced = shown.filter(([, { advanced }]) => advanced);
  const isSet = (key: string): boolean => inputs[key] !== undefined;
  return (
    <div className="graticule-fields">
      {shown.filter(([, { advanced }]) => !advanced).map(control)}
      {hasModel && <ParameterTable {...{ plugin, inputs, onChange }} />}
      {(advanced.length > 0 || pairsColumns(plugin)) && (
        <Disclosure title="More options" defaultOpen={advanced.some(([key]) => isSet(key))}>
          <div className="graticule-fields">
            {advanced.map(control)}
            {pairsColumns(plugin) && (
              <Select
                label="Unequal columns"
                options={ALIGNMENTS}
                value={(inputs.align as string | undefined) ?? 'rows'}
                onChange={(align) => onChange({ ...inputs, align })}
              />
            )}
          </div>
        </Disclosure>
      )}
    </div>
  );
}
