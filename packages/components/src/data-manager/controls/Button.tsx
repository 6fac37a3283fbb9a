import type { ReactElement } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';

interface ButtonProps extends Omit<AriaButtonProps, 'className'> {
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
}

export function Button({ variant = 'plain', ...props }: ButtonProps): ReactElement {
  return <AriaButton className="graticule-button" data-variant={variant} {...props} />;
}
