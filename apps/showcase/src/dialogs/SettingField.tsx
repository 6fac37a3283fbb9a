import { type ReactElement, useId, useState } from 'react';
import type { Setting } from '../layers/settings';
import type { Settings } from '../workspace/layout';

type Value = Settings[string] | undefined;

interface SettingFieldProps {
  setting: Setting;
  value: Value;
  onChange: (value: Value) => void;
}

type ControlProps = Omit<SettingFieldProps, 'setting'> & { id: string };

const COLOR_NAMES = 'red orange gold green teal royalblue purple brown gray black white'.split(' ');

function Choice({
  id,
  choices,
  value,
  onChange,
}: ControlProps & { choices: readonly string[] }): ReactElement {
  const all = new Set([...choices, ...(value === undefined ? [] : [String(value)])]);
  return (
    <select
      id={id}
      value={String(value ?? '')}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      <option value="">Auto</option>
      {Array.from(all, (each) => (
        <option key={each}>{each}</option>
      ))}
    </select>
  );
}

/** It holds its own text, as `1e-` is on the way to a number. */
function NumberInput({ id, value, onChange }: ControlProps): ReactElement {
  const [typed, setTyped] = useState(String(value ?? ''));
  return (
    <input
      id={id}
      inputMode="decimal"
      placeholder="Auto"
      value={typed}
      onChange={({ target }) => {
        const isNumber = Number.isFinite(Number(target.value));
        target.setCustomValidity(isNumber ? '' : 'Type a number, such as 2.5 or 1e-3.');
        setTyped(target.value);
        if (isNumber) onChange(target.value.trim() === '' ? undefined : Number(target.value));
      }}
    />
  );
}

function Control({ setting, ...props }: SettingFieldProps & { id: string }): ReactElement {
  const { id, value, onChange } = props;
  if (setting.type === 'choice') return <Choice {...props} choices={setting.choices} />;
  if (setting.type === 'number') return <NumberInput {...props} />;
  if (setting.type !== 'color') {
    return (
      <input
        id={id}
        placeholder="Auto"
        value={String(value ?? '')}
        onChange={({ target }) => onChange(target.value || undefined)}
      />
    );
  }
  return (
    <span className="color">
      <Choice
        {...props}
        choices={setting.key === 'color' ? COLOR_NAMES : [...COLOR_NAMES, 'none']}
      />
      <input
        type="color"
        aria-label={`Mix: ${setting.label}`}
        value={/^#[\da-f]{6}$/.test(String(value)) ? String(value) : '#808080'}
        onChange={({ target }) => onChange(target.value)}
      />
    </span>
  );
}

export function SettingField(props: SettingFieldProps): ReactElement {
  const { setting, value, onChange } = props;
  const id = useId();
  if (setting.type === 'flag') {
    return (
      <label className="flag">
        <input
          type="checkbox"
          checked={Boolean(value ?? setting.usual)}
          onChange={({ target }) => onChange(target.checked)}
        />
        {setting.label}
      </label>
    );
  }
  return (
    <div className="setting">
      <label htmlFor={id}>{setting.label}</label>
      <Control {...props} id={id} />
    </div>
  );
}
