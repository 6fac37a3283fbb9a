import type { ReactElement } from 'react';
import type { Section } from '../layers/settings';
import { type Settings, settingsOf, type Style } from '../workspace/layout';
import { SettingField } from './SettingField';

interface StyleFieldsProps {
  sections: readonly Section[];
  style: Style;
  onChange: (style: Style) => void;
}

export function StyleFields({ sections, style, onChange }: StyleFieldsProps): ReactElement[] {
  return sections.map(({ key, title, isOptional, settings }) => {
    const values = style[key];
    const change = (next: Settings | undefined): void => onChange({ ...style, [key]: next });
    const toggle = (
      <label className="flag">
        <input
          type="checkbox"
          checked={values !== undefined}
          onChange={({ target }) => change(target.checked ? {} : undefined)}
        />
        {title}
      </label>
    );
    return (
      <fieldset key={key}>
        <legend>{isOptional ? toggle : title}</legend>
        {(!isOptional || values) &&
          settings.map((setting) => (
            <SettingField
              key={setting.key}
              setting={setting}
              value={values?.[setting.key]}
              onChange={(value) => change(settingsOf({ ...values, [setting.key]: value }))}
            />
          ))}
      </fieldset>
    );
  });
}
