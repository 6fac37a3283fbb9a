import { DataWizard, FitReport, PluginForm, type WizardResult } from '@graticule/components';
import type { ReactElement } from 'react';
import { AnalysisDialog } from './AnalysisDialog';
import { Dialog } from './Dialog';
import { EditLayerDialog, NewLayerDialog } from './LayerDialogs';
import { PasswordDialog } from './PasswordDialog';
import { PlotDialog } from './PlotDialog';
import type { Request } from './request';
import { ServerDialog } from './ServerDialog';
import { TabDialog } from './TabDialog';

interface DialogsProps {
  request: Request;
  onImport: (result: WizardResult) => void;
  /** Called when a server's columns have been plotted. */
  onPlot: () => void;
  onClose: () => void;
}

export function Dialogs({ request, onImport, onPlot, onClose }: DialogsProps): ReactElement {
  switch (request.dialog) {
    case 'new layer':
      return <NewLayerDialog request={request} onClose={onClose} />;
    case 'layer':
      return <EditLayerDialog request={request} onClose={onClose} />;
    case 'plot':
      return <PlotDialog request={request} onClose={onClose} />;
    case 'tab':
      return <TabDialog request={request} onClose={onClose} />;
    case 'analysis':
      return <AnalysisDialog request={request} onClose={onClose} />;
    case 'server':
      return <ServerDialog onPlot={onPlot} onClose={onClose} />;
    case 'password':
      return <PasswordDialog request={request} onClose={onClose} />;
    case 'derived':
      return (
        <Dialog title={`Inputs of ${request.name}`} shape="side" onClose={onClose}>
          <PluginForm name={request.name} onDone={onClose} onCancel={onClose} />
        </Dialog>
      );
    case 'report':
      return (
        <Dialog title={request.name} shape="side" onClose={onClose}>
          <FitReport fit={request.name} />
          <footer>
            <button type="button" onClick={onClose}>
              Close
            </button>
          </footer>
        </Dialog>
      );
    case 'wizard':
      return (
        <Dialog title="Add data" shape="wide" onClose={onClose}>
          <DataWizard
            input={request.input}
            onCancel={onClose}
            onDone={(result) => {
              onImport(result);
              onClose();
            }}
          />
        </Dialog>
      );
  }
}
