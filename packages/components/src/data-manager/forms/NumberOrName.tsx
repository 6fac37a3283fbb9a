import { type ReactElement, useState } from 'react';
import { ComboBox } from '../controls/ComboBox';
import { numberProblem, parseNumber } from '../controls/parse-number';
import { kindOf, useObjectOptions } from '../object-options';
import { type InputProps, isRequired } from './inputs';

/** A number, or the name of a scalar or a column that the input then follows. */
export function NumberOrName(props: InputProps<'scalar' | 'vector'>): ReactElement {
  const { store, label, declared, value, onChange } = props;
  const kind = declared.kind === 'scalar' ? 'scalar' : 'column';
  const options = useObjectOptions(store, kind);
  const [text, setText] = useState(String((value as number | string | undefined) ?? ''));

  function change(typed = ''): void {
    const number = parseNumber(typed);
    // Columns with no heading are called 1, 2, ….
    const isName = kind === 'column' && options.some((option) => option.value === typed);
    setText(typed);
    onChange(isName || Number.isNaN(number) ? typed : number);
  }

  function problem(): string | undefined {
    if (typeof value === 'number')
      return numberProblem(value, declared.kind === 'scalar' ? declared : {});
    if (typeof value !== 'string') return undefined;
    return isOfKind(value) ? undefined : `Enter a number, or a ${kind}’s name.`;
  }

  function isOfKind(name: string): boolean {
    try {
      return kindOf(store.get(name)) === kind;
    } catch {
      return false;
    }
  }

  const whenEmpty = kind === 'column' ? 'A column or a number' : 'Optional';
  return (
    <ComboBox
      {...{ label, options }}
      allowsCustomValue
      opensOnTyping={kind === 'column'}
      value={text}
      onChange={change}
      error={problem()}
      isRequired={isRequired(declared)}
      placeholder={declared.default?.toString() ?? (declared.optional ? whenEmpty : undefined)}
    />
  );
}
