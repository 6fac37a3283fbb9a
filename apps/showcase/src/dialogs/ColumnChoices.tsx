import type { ReactElement } from 'react';

interface ColumnChoicesProps {
  names: readonly string[];
  chosen: readonly string[];
  onChange: (chosen: string[]) => void;
}

export function ColumnChoices({ names, chosen, onChange }: ColumnChoicesProps): ReactElement {
  function toggle(name: string, isChosen: boolean): void {
    onChange(names.filter((each) => (each === name ? isChosen : chosen.includes(each))));
  }
  return (
    <fieldset className="pairs columns">
      <legend>Columns to plot</legend>
      {names.map((name) => (
        <label key={name} className="flag">
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            onChange={({ target }) => toggle(name, target.checked)}
          />
          {name}
        </label>
      ))}
    </fieldset>
  );
}
