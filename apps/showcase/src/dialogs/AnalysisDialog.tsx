import { PluginForm } from '@graticule/components';
import type { Column } from '@graticule/core';
import { type ReactElement, useState } from 'react';
import { color } from '../layers/settings';
import { type Settings, settingsOf } from '../workspace/layout';
import { freeName, titleOf } from '../workspace/names';
import { useWorkspace } from '../workspace/use-workspace';
import { ANALYSES, type Analysis, signalInputOf, type Subject } from './analyses';
import { Dialog } from './Dialog';
import type { DialogProps } from './request';
import { SettingField } from './SettingField';

/** `lowPass` as `low pass`. */
function inWords(name: string): string {
  return name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

export function AnalysisDialog({ request, onClose }: DialogProps<'analysis'>): ReactElement {
  const workspace = useWorkspace();
  const { store } = workspace;
  const { plot, layer } = request;
  const { x, y } = layer.data as { x: Column | undefined; y: Column };
  const subject: Subject = { store, plot, layer, x, y };
  const analysis: Analysis = ANALYSES[request.analysis];
  const plugins = analysis.plugins(store);

  const [suggested] = useState(() => analysis.inputs(subject));
  const [chosen, setChosen] = useState(0);
  const [common, setCommon] = useState<Settings>({});
  const plugin = plugins[chosen];
  const title = titleOf(store, y);
  const inputs = Object.entries({ [signalInputOf(plugin) ?? '']: title, ...suggested }).filter(
    ([key, value]) => Object.hasOwn(plugin.inputs, key) && value !== undefined,
  );

  return (
    <Dialog title={`${request.analysis} of ${title}`} shape="side" onClose={onClose}>
      {plugins.length > 1 && (
        <label className="setting">
          Kind
          <select value={chosen} onChange={({ target }) => setChosen(Number(target.value))}>
            {plugins.map(({ name }, index) => (
              <option key={index} value={index}>
                {inWords(name)}
              </option>
            ))}
          </select>
        </label>
      )}
      <PluginForm
        key={chosen}
        plugin={plugin}
        defaultName={freeName(store, `${title} ${inWords(plugin.name)}`)}
        defaultInputs={Object.fromEntries(inputs)}
        onCancel={onClose}
        onDone={(name) => {
          workspace.change(analysis.show(subject, name, common));
          onClose();
        }}
      >
        <SettingField
          setting={color('color', 'Colour')}
          value={common.color}
          onChange={(value) => setCommon(settingsOf({ color: value }))}
        />
      </PluginForm>
    </Dialog>
  );
}
