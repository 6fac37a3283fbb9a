import { Column } from '@graticule/core';
import type { ReactElement } from 'react';
import { usePolled } from '../use-polled';
import { kindText, objectOf, sizeText, unitOf } from './describe';
import type { TreeNode } from './nodes';
import { Sparkline } from './Sparkline';
import type { Status } from './use-tree-model';

export function RowContent({ node, status }: { node: TreeNode; status: Status }): ReactElement {
  const size = usePolled(() => sizeText(node));
  const unit = usePolled(() => unitOf(node) ?? '');
  const object = objectOf(node);
  const isDerived = node.type === 'item' && node.derived !== undefined;
  const { state, message } = status;
  const sparkline = object instanceof Column && <Sparkline column={object} />;
  return (
    <>
      <span className="graticule-tree-name" title={node.label}>
        {node.label}
        {unit && <span className="graticule-hint"> {unit}</span>}
        {isDerived && <span className="graticule-hint"> · {kindText(node)}</span>}
      </span>
      <span className="graticule-tree-size graticule-hint">{size}</span>
      {state === 'ready' ? (
        sparkline
      ) : (
        <span className="graticule-state" data-state={state} title={message}>
          {state}
        </span>
      )}
    </>
  );
}
