import { type ReactElement, type Ref, useState } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { MenuButton } from '../frame/ActionMenu';
import { Pager } from '../frame/Pager';
import { useShell } from '../frame/shell';
import { useRemoval } from '../frame/use-removal';
import { activeTabOf, newTab } from '../workspace/layout';
import { addTab, changeTab } from '../workspace/layout-edits';
import { useWorkspace, useWorkspaceValue } from '../workspace/use-workspace';
import type { Figure } from './figure';
import type { MenuCall } from './PlotCell';
import { PlotGrid } from './PlotGrid';
import { PlotMenu } from './PlotMenu';

function NoPlots(): ReactElement {
  const { ask } = useShell();
  return (
    <div className="empty">
      <p>Drop a data file anywhere on this page. It stays on this computer.</p>
      <button type="button" className="primary" onClick={() => ask({ dialog: 'wizard' })}>
        Choose a file, a folder or a URL
      </button>
    </div>
  );
}

export function PlotTabs({ ref }: { ref: Ref<Figure> }): ReactElement {
  const workspace = useWorkspace();
  const layout = useWorkspaceValue(({ shown }) => shown);
  const { ask } = useShell();
  const remove = useRemoval();
  const [menuCall, setMenuCall] = useState<MenuCall>();
  const tab = activeTabOf(layout);
  const actions = [
    {
      label: 'New tab',
      run: () => workspace.change(addTab(newTab(`Tab ${layout.tabs.length + 1}`))),
    },
    { label: 'Name, columns and links…', run: () => ask({ dialog: 'tab', tab }) },
    {
      label: 'Remove this tab',
      run: () =>
        remove(
          tab.name,
          changeTab(tab.id, () => undefined),
        ),
    },
  ];

  return (
    <>
      <Tabs
        className="tabs"
        selectedKey={tab.id}
        onSelectionChange={(id) => workspace.change((old) => ({ ...old, activeTab: String(id) }))}
      >
        <div className="bar">
          <TabList aria-label="Tabs of plots">
            {layout.tabs.map(({ id, name }) => (
              <Tab key={id} id={id}>
                {name}
              </Tab>
            ))}
          </TabList>
          <MenuButton label="Tab" actions={actions} />
          <Pager />
        </div>
        <TabPanel key={tab.id} id={tab.id}>
          {tab.plots.length > 0 ? (
            <PlotGrid ref={ref} tab={tab} onMenu={setMenuCall} />
          ) : (
            <NoPlots />
          )}
          {tab.caption && <p className="caption">{tab.caption}</p>}
        </TabPanel>
      </Tabs>
      {menuCall && <PlotMenu call={menuCall} onClose={() => setMenuCall(undefined)} />}
    </>
  );
}
