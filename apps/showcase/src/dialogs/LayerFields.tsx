import { ObjectPicker } from '@graticule/components';
import type { ReactElement } from 'react';
import { LAYER_KINDS } from '../layers/kinds';
import type { LayerSpec } from '../workspace/layout';
import { titleOf } from '../workspace/names';
import { useWorkspace } from '../workspace/use-workspace';
import { StyleFields } from './StyleFields';

interface LayerFieldsProps {
  layer: LayerSpec;
  onChange: (layer: LayerSpec) => void;
}

/** The label of the first input that must be given and is not. */
export function missingInput({ kind, data }: LayerSpec): string | undefined {
  return LAYER_KINDS[kind].inputs.find(({ key, isOptional }) => !isOptional && !data[key])?.label;
}

export function LayerFields({ layer, onChange }: LayerFieldsProps): ReactElement {
  const { store } = useWorkspace();
  const { inputs, sections } = LAYER_KINDS[layer.kind];
  return (
    <>
      {inputs.length > 0 && (
        <fieldset className="pairs">
          <legend>Data</legend>
          {inputs.map(({ key, label, kind, isOptional }) => {
            const object = layer.data[key];
            return (
              <ObjectPicker
                key={key}
                kind={kind}
                label={label}
                optional={isOptional}
                value={object && titleOf(store, object)}
                onChange={(name) => {
                  const chosen = name ? store.get(name, kind) : undefined;
                  onChange({ ...layer, data: { ...layer.data, [key]: chosen } });
                }}
              />
            );
          })}
        </fieldset>
      )}
      <StyleFields
        sections={sections}
        style={layer.style}
        onChange={(style) => onChange({ ...layer, style })}
      />
    </>
  );
}
