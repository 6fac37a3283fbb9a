import type { ReactElement } from 'react';
import {
  Button,
  Header,
  Menu,
  MenuItem,
  MenuSection,
  MenuTrigger,
  Popover,
  SubmenuTrigger,
} from 'react-aria-components';

export type Action = { label: string } & ({ run: () => unknown } | { actions: readonly Action[] });

export interface ActionGroup {
  title?: string;
  actions: readonly Action[];
}

function itemOf(action: Action, index: number): ReactElement {
  if ('run' in action) {
    return (
      <MenuItem key={index} onAction={action.run}>
        {action.label}
      </MenuItem>
    );
  }
  return (
    <SubmenuTrigger key={index}>
      <MenuItem>{action.label}</MenuItem>
      <Popover className="menu" offset={0}>
        <Menu>{action.actions.map(itemOf)}</Menu>
      </Popover>
    </SubmenuTrigger>
  );
}

export function ActionMenu({ groups }: { groups: readonly ActionGroup[] }): ReactElement {
  return (
    <Popover className="menu" placement="bottom start" offset={2}>
      <Menu>
        {groups.map(({ title, actions }, index) => (
          <MenuSection key={index}>
            {title && <Header>{title}</Header>}
            {actions.map(itemOf)}
          </MenuSection>
        ))}
      </Menu>
    </Popover>
  );
}

interface MenuButtonProps {
  label: string;
  actions: readonly Action[];
}

export function MenuButton({ label, actions }: MenuButtonProps): ReactElement {
  return (
    <MenuTrigger>
      <Button className="opens-menu">{label}</Button>
      <ActionMenu groups={[{ actions }]} />
    </MenuTrigger>
  );
}
