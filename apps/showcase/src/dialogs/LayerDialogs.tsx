import { type ReactElement, useState } from 'react';
import { LAYER_KINDS, labelOf } from '../layers/kinds';
import { type LayerSpec, newLayer, newPlot } from '../workspace/layout';
import { addLayer, addPlots, changeLayer } from '../workspace/layout-edits';
import { useWorkspace } from '../workspace/use-workspace';
import { Dialog, Form } from './Dialog';
import { LayerFields, missingInput } from './LayerFields';
import { PlaceField } from './PlaceField';
import type { DialogProps } from './request';

function problemOf(layer: LayerSpec): string | undefined {
  const missing = missingInput(layer);
  return missing && `Choose ${missing}.`;
}

export function NewLayerDialog({ request, onClose }: DialogProps<'new layer'>): ReactElement {
  const workspace = useWorkspace();
  const { noun, firstStyle = {} } = LAYER_KINDS[request.kind];
  const [layer, setLayer] = useState(() => newLayer(request.kind, request.data ?? {}, firstStyle));
  const [plotId, setPlotId] = useState(request.plotId ?? '');
  const [wasTried, setTried] = useState(false);
  const problem = problemOf(layer);

  function create(): void {
    if (problem) return setTried(true);
    workspace.change(plotId ? addLayer(plotId, layer) : addPlots([newPlot([layer])]));
    onClose();
  }

  return (
    <Dialog title={`New ${noun}`} shape="side" onClose={onClose}>
      <Form
        action="Create"
        problem={wasTried ? problem : undefined}
        onSubmit={create}
        onCancel={onClose}
      >
        <PlaceField plotId={plotId} onChange={setPlotId} />
        <LayerFields layer={layer} onChange={setLayer} />
      </Form>
    </Dialog>
  );
}

/** The plot shows each change at once, and Cancel takes them back. */
export function EditLayerDialog({ request, onClose }: DialogProps<'layer'>): ReactElement {
  const workspace = useWorkspace();
  const [layer, setLayer] = useState(request.layer);
  const problem = problemOf(layer);

  function show(next: LayerSpec): void {
    setLayer(next);
    if (!missingInput(next)) workspace.change(changeLayer(next.id, () => next));
  }
  function cancel(): void {
    show(request.layer);
    onClose();
  }

  return (
    <Dialog title={`Edit ${labelOf(workspace.store, request.layer)}`} shape="side" onClose={cancel}>
      <Form action="Done" problem={problem} onSubmit={() => problem ?? onClose()} onCancel={cancel}>
        <LayerFields layer={layer} onChange={show} />
      </Form>
    </Dialog>
  );
}
