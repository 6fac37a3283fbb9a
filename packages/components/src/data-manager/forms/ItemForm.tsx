import { type ReactElement, type ReactNode, useState } from 'react';
import { Form } from 'react-aria-components';
import { Button } from '../controls/Button';
import { ErrorLine } from '../controls/ErrorLine';
import { Panel } from '../controls/Panel';
import { TextField } from '../controls/TextField';
import { FORMS_CSS } from './styles';

/** What every form of an object takes. */
export interface FormCallbacks {
  /** Called with the object's name, once it has been made or changed. */
  onDone: (name: string) => void;
  /** With this, the form has a Cancel button. */
  onCancel?: () => void;
}

interface ItemFormProps extends FormCallbacks {
  /** The name until another is typed. */
  suggestedName: string;
  isNew: boolean;
  /** What it throws is shown, and the form stays as it is. It returns `false` to stay without an error. */
  onSubmit: (name: string) => unknown;
  /** Between the name and the buttons. */
  footer?: ReactNode;
  submitLabel?: string;
  children?: ReactNode;
}

function focusFirstField(form: HTMLFormElement | null): void {
  if (!form?.closest('[role=dialog]')) return;
  const fields = [...form.querySelectorAll<HTMLInputElement>('input.graticule-input, textarea')];
  const first = fields.find(({ required, value }) => required && value === '') ?? fields.at(0);
  first?.focus();
  if (first instanceof HTMLInputElement) first.select();
}

/** Some fields, then the object's name, any error and the buttons. */
export function ItemForm(props: ItemFormProps): ReactElement {
  const { suggestedName, isNew, onSubmit, onDone, onCancel, footer, children } = props;
  const [typedName, setTypedName] = useState<string>();
  const [error, setError] = useState<unknown>();
  const [isPending, setIsPending] = useState(false);
  const name = typedName ?? suggestedName;

  async function submit(): Promise<void> {
    const trimmed = typedName?.trim() ?? suggestedName;
    setError(undefined);
    setIsPending(true);
    try {
      if ((await onSubmit(trimmed)) !== false) onDone(trimmed);
    } catch (cause) {
      setError(cause);
    } finally {
      setIsPending(false);
    }
  }

  return (
    <Panel css={FORMS_CSS}>
      <Form
        ref={focusFirstField}
        className="graticule-form graticule-stack"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          if (!isPending) void submit();
        }}
      >
        {children}
        <TextField label="Name" value={name} onChange={setTypedName} isRequired />
        {footer}
        <ErrorLine error={error} />
        <div className="graticule-buttons">
          {onCancel && <Button onPress={onCancel}>Cancel</Button>}
          <Button type="submit" variant="primary">
            {props.submitLabel ?? (isNew ? 'Create' : 'Apply')}
          </Button>
        </div>
      </Form>
    </Panel>
  );
}
