import { type ReactElement, useState } from 'react';
import { NumberField } from '../controls/NumberField';
import { Select } from '../controls/Select';
import { FormulaField } from '../formula/FormulaField';
import { kitsOf } from '../installed-plugins';
import { inWords, titleOf } from '../names';
import { InputField } from './InputField';
import { type InputProps, isRequired } from './inputs';
import { choiceOf, KitChoice } from './kit-choice';

// In brackets, so as not to be taken for a kit's name.
const FORMULA = '(formula)';
const GIVEN = '(given)';
const NONE = '(none)';

/** A kit is called once, so its numbers cannot follow a scalar. */
function Setting(props: InputProps): ReactElement {
  const { label, declared, value, onChange } = props;
  if (declared.kind !== 'scalar') return <InputField {...props} />;
  const { min, max, integer } = declared;
  return (
    <NumberField
      {...{ label, onChange, min, max, integer }}
      value={value as number | undefined}
      isRequired={isRequired(declared)}
      placeholder={declared.default?.toString()}
    />
  );
}

/** Chooses a kit and its settings; or, for a model, a formula. */
export function KitField(props: InputProps<'model' | 'filter'>): ReactElement {
  const { store, label, declared, value, onChange } = props;
  const kits = kitsOf(store, declared.kind);
  const choice = choiceOf(value, kits);
  const isFormula = typeof value === 'string';
  // What no form can make, such as a sum of models, can be kept.
  const [given] = useState(() => (choice || isFormula ? undefined : value));
  const [formula, setFormula] = useState(isFormula ? value : '');

  const offered = choice && !kits.includes(choice.kit) ? [choice.kit, ...kits] : kits;
  const options = [
    ...(declared.optional ? [{ value: NONE, label: 'None' }] : []),
    ...(given ? [{ value: GIVEN, label: 'Set by the application' }] : []),
    ...offered.map((kit) => ({ value: kit.name, label: titleOf(kit), detail: kit.description })),
    ...(declared.kind === 'model' ? [{ value: FORMULA, label: 'Formula' }] : []),
  ];
  const withoutKit = isFormula ? FORMULA : GIVEN;

  function choose(key: string): void {
    const kit = offered.find(({ name }) => name === key);
    if (kit) onChange(new KitChoice(kit, kit === choice?.kit ? choice.settings : {}));
    else onChange({ [FORMULA]: formula, [GIVEN]: given }[key]);
  }

  return (
    <div className="graticule-fields graticule-wide">
      <Select
        {...{ label, options }}
        value={value === undefined ? NONE : (choice?.kit.name ?? withoutKit)}
        onChange={choose}
      />
      {choice &&
        Object.entries(choice.kit.kit?.inputs ?? {}).map(([key, setting]) => (
          <Setting
            key={`${choice.kit.name} ${key}`}
            store={store}
            label={setting.label ?? inWords(key)}
            declared={setting}
            value={choice.settings[key]}
            onChange={(next) =>
              onChange(new KitChoice(choice.kit, { ...choice.settings, [key]: next }))
            }
          />
        ))}
      {isFormula && (
        <FormulaField
          store={store}
          label="Formula"
          isModel
          placeholder="a*exp(-x/tau) + c"
          description="Every name but x, pi and e is a parameter."
          value={value}
          onChange={(text) => {
            setFormula(text);
            onChange(text);
          }}
        />
      )}
    </div>
  );
}
