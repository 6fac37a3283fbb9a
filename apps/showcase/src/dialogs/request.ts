import type { SourceInput } from '@graticule/core';
import type { LayerSpec, PlotSpec, Remote, Tab } from '../workspace/layout';
import type { AnalysisName } from './analyses';

/** A dialog to open. */
export type Request =
  | { dialog: 'wizard'; input?: SourceInput }
  | { dialog: 'server' }
  | { dialog: 'password'; remote: Remote }
  | { dialog: 'new layer'; kind: LayerSpec['kind']; data?: LayerSpec['data']; plotId?: string }
  | { dialog: 'layer'; layer: LayerSpec }
  | { dialog: 'plot'; plot: PlotSpec }
  | { dialog: 'tab'; tab: Tab }
  | { dialog: 'analysis'; analysis: AnalysisName; plot: PlotSpec; layer: LayerSpec }
  | { dialog: 'derived' | 'report'; name: string };

export interface DialogProps<Dialog extends Request['dialog']> {
  request: Request & { dialog: Dialog };
  onClose: () => void;
}
