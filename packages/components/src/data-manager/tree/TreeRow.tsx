import type { MouseEvent, ReactElement } from 'react';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { type Command, Menu } from '../controls/Menu';
import { RowContent } from './RowContent';
import type { Row } from './rows';
import type { Status } from './use-tree-model';

interface TreeRowProps {
  id: string;
  row: Row;
  top: number;
  status: Status;
  isActive: boolean;
  isSelected: boolean;
  commands: readonly (readonly Command[])[];
  isMenuOpen: boolean;
  onMenuChange: (isOpen: boolean) => void;
  onSelect: (event: MouseEvent) => void;
  onToggle: () => void;
  onOpen: () => void;
}

const keepFromRow = (event: MouseEvent): void => event.stopPropagation();

export function TreeRow(props: TreeRowProps): ReactElement {
  const { row, commands, onMenuChange, onToggle } = props;
  const { node, isExpanded } = row;
  const hasMenu = commands.some((group) => group.length > 0);
  return (
    <div
      id={props.id}
      role="treeitem"
      className="graticule-tree-row"
      style={{ top: props.top }}
      aria-level={row.level}
      aria-posinset={row.position}
      aria-setsize={row.siblingCount}
      aria-expanded={isExpanded}
      aria-selected={props.isSelected}
      data-active={props.isActive || undefined}
      onClick={props.onSelect}
      onDoubleClick={props.onOpen}
      onContextMenu={(event) => {
        if (!hasMenu) return;
        event.preventDefault();
        onMenuChange(true);
      }}
    >
      <span className="graticule-tree-toggle" onClick={onToggle} onDoubleClick={keepFromRow}>
        {isExpanded !== undefined && <Icon name={isExpanded ? 'down' : 'right'} />}
      </span>
      <RowContent node={node} status={props.status} />
      <span className="graticule-tree-menu" onClick={keepFromRow} onDoubleClick={keepFromRow}>
        {hasMenu && (
          <Menu groups={commands} isOpen={props.isMenuOpen} onOpenChange={onMenuChange}>
            <Button variant="quiet" aria-label={`Actions for ${node.label}`} excludeFromTabOrder>
              <Icon name="more" />
            </Button>
          </Menu>
        )}
      </span>
    </div>
  );
}
