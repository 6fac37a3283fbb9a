import type { ReactElement, ReactNode } from 'react';
import { Menu as AriaMenu, MenuItem, MenuTrigger, Separator } from 'react-aria-components';
import { OptionText } from './OptionText';
import { Popover } from './Popover';

export interface Command {
  label: string;
  onAction: () => void;
  /** The key that does the same. */
  shortcut?: string;
  isDisabled?: boolean;
}

interface MenuProps {
  /** The commands, in groups that rules divide. */
  groups: readonly (readonly Command[])[];
  /** The `Button` that opens it. */
  children: ReactNode;
  isOpen?: boolean;
  onOpenChange?: (isOpen: boolean) => void;
}

function renderCommand({ label, onAction, shortcut, isDisabled }: Command): ReactElement {
  return (
    <MenuItem
      key={label}
      className="graticule-option"
      textValue={label}
      {...{ onAction, isDisabled }}
    >
      <OptionText label={label} />
      {shortcut && <kbd className="graticule-hint">{shortcut}</kbd>}
    </MenuItem>
  );
}

export function Menu({ groups, children, ...state }: MenuProps): ReactElement {
  const entries = groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => [<Separator key={index} />, ...group.map(renderCommand)]);
  return (
    <MenuTrigger {...state}>
      {children}
      <Popover>
        <AriaMenu className="graticule-options">{entries.slice(1)}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
