import type { ReactElement, ReactNode } from 'react';
import { FieldError, Label, Text } from 'react-aria-components';

/** What every labelled control takes. */
export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers alone. */
  isLabelHidden?: boolean;
  description?: string;
  /** Marks the control as wrong, which stops its form from being submitted. */
  error?: string;
  isDisabled?: boolean;
  isRequired?: boolean;
  /** Whether it takes a whole row of a `graticule-fields` grid. */
  isWide?: boolean;
}

interface RootProps {
  className: string;
  'aria-label': string | undefined;
  isDisabled: boolean | undefined;
  isRequired: boolean | undefined;
  isInvalid: true | undefined;
}

/** The props of the react-aria component around a `Field`. */
export function rootProps(field: FieldProps): RootProps {
  return {
    className: field.isWide ? 'graticule-field graticule-wide' : 'graticule-field',
    'aria-label': field.isLabelHidden ? field.label : undefined,
    isDisabled: field.isDisabled,
    isRequired: field.isRequired,
    isInvalid: field.error ? true : undefined,
  };
}

/** A control between its label and its description or error. */
export function Field(props: FieldProps & { children: ReactNode }): ReactElement {
  const { label, isLabelHidden, description, error, children } = props;
  return (
    <>
      {!isLabelHidden && <Label className="graticule-label">{label}</Label>}
      {children}
      {description && (
        <Text slot="description" className="graticule-hint">
          {description}
        </Text>
      )}
      <FieldError className="graticule-problem">{error}</FieldError>
    </>
  );
}
