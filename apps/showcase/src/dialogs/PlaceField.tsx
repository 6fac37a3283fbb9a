import type { ReactElement } from 'react';
import { labelOf } from '../layers/kinds';
import { activeTabOf } from '../workspace/layout';
import { useWorkspace } from '../workspace/use-workspace';

interface PlaceFieldProps {
  /** Empty for a new plot. */
  plotId: string;
  onChange: (plotId: string) => void;
}

export function PlaceField({ plotId, onChange }: PlaceFieldProps): ReactElement {
  const { shown, store } = useWorkspace();
  return (
    <label className="setting">
      Place in
      <select value={plotId} onChange={({ target }) => onChange(target.value)}>
        <option value="">A new plot</option>
        {activeTabOf(shown).plots.map(({ id, layers }, index) => (
          <option key={id} value={id}>
            Plot {index + 1}: {labelOf(store, layers[0])}
          </option>
        ))}
      </select>
    </label>
  );
}
