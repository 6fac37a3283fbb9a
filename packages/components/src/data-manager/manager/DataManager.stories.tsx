import {
  createStore,
  equationPlugin,
  fitPlugin,
  gaussian,
  gradientPlugin,
  linspace,
  lowPass,
  spectrumPlugin,
  type Store,
  tabulate,
} from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataManager, DataTree, MonitorForm, PluginForm, PluginList } from '../../index';

function experiment(): Store {
  const store = createStore();
  const time = linspace(0, 10, 2001);
  const signal = time.map((t) => 3 * Math.exp(-((t - 4) ** 2)) + 0.2 * Math.sin(40 * t * t));
  store.addColumn('time', time, { unit: 's' });
  store.addColumn('signal', signal, { unit: 'mV' });
  store.addScalar('gain', 2.5e-3);
  store.addString('sample', 'Quartz, annealed');
  store.derive('ramp', gradientPlugin, {});
  store.derive('scaled', equationPlugin, { formula: '[gain] * [signal]' });
  store.derive('peak', fitPlugin, { x: 'time', y: 'signal', model: gaussian() });
  store.derive('noise', spectrumPlugin, { values: 'peak.residuals', sampleRate: 200 });
  store.addMonitor('overload', { condition: '[signal] > 3.1' });
  return store;
}

function failing(): Store {
  const store = experiment();
  store.derive('smooth', lowPass, { values: 'signal', cutoff: 20 });
  store.derive('doubled', equationPlugin, { formula: '2 * [smooth]' });
  return store;
}

function crowded(): Store {
  const store = createStore();
  for (let channel = 0; channel < 1000; channel++)
    store.addColumn(
      `channel ${channel}`,
      tabulate(50, (row) => Math.sin((row * channel) / 99)),
    );
  return store;
}

const meta: Meta<typeof DataManager> = { title: 'Data/DataManager', component: DataManager };
export default meta;

type Story = StoryObj<typeof DataManager>;

const SIDE_PANEL = { width: 340, height: 560 };
const ignore = (): void => undefined;

export const SidePanel: Story = {
  render: () => <DataManager store={experiment()} style={SIDE_PANEL} />,
};
export const Wide: Story = { render: () => <DataManager store={experiment()} /> };
export const Dark: Story = { ...SidePanel, globals: { theme: 'dark' } };
export const Empty: Story = { render: () => <DataManager store={createStore()} /> };
export const Failing: Story = {
  render: () => <DataManager store={failing()} style={SIDE_PANEL} />,
};
export const ManyItems: Story = {
  render: () => <DataManager store={crowded()} style={SIDE_PANEL} />,
};
export const TreeAlone: Story = { render: () => <DataTree store={experiment()} /> };
export const Plugins: Story = { render: () => <PluginList store={createStore()} /> };

export const FitForm: Story = {
  render: () => (
    <PluginForm
      store={experiment()}
      plugin={fitPlugin}
      defaultInputs={{ x: 'time', y: 'signal', model: 'a*exp(-x/tau) + c' }}
      onDone={ignore}
      onCancel={ignore}
    />
  ),
};

export const SpectrumForm: Story = {
  render: () => <PluginForm store={experiment()} name="noise" onDone={ignore} />,
};

export const FormulaWithAnError: Story = {
  render: () => (
    <MonitorForm store={experiment()} defaultCondition="abs([signl]) > 3" onDone={ignore} />
  ),
};
