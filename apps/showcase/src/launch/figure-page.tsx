import { createRef } from 'react';
import { flushSync } from 'react-dom';
import type { Root } from 'react-dom/client';
import type { FigureFormat, FigurePage } from '../../server/launch';
import { messageOf } from '../frame/shell';
import type { Figure } from '../plots/figure';
import { PlotGrid } from '../plots/PlotGrid';
import { remotesOf } from '../remote/accounts';
import type { Tab } from '../workspace/layout';
import type { Workspace } from '../workspace/workspace';
import { WorkspaceProvider } from '../workspace/WorkspaceProvider';
import type { Start } from './start';

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

function toBase64(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^.*?,/, ''));
    reader.readAsDataURL(blob);
  });
}

async function drawTab(
  root: Root,
  workspace: Workspace,
  tab: Tab,
  format: FigureFormat,
): Promise<string> {
  const figure = createRef<Figure>();
  flushSync(() =>
    root.render(
      <WorkspaceProvider workspace={workspace}>
        <div className="figure">
          <PlotGrid key={tab.id} tab={tab} ref={figure} />
        </div>
      </WorkspaceProvider>,
    ),
  );
  // The plots learn their sizes in one frame, and paint in the next.
  await nextFrame();
  await nextFrame();
  const problem = document.querySelector('[role=alert]')?.textContent;
  if (problem || !figure.current) throw new Error(problem);
  return toBase64(await figure.current.toBlob(format, 1));
}

/** The page as `--png` and `--svg` use it: only the plots, one tab at a time. */
export function figurePage(root: Root, { workspace, problems }: Start): FigurePage {
  async function drawAll(format: FigureFormat): Promise<string[]> {
    if (!workspace || problems.length > 0) throw new Error(problems.join(' '));
    const remote = remotesOf(workspace.shown).at(0);
    if (remote)
      throw new Error(
        `This workspace plots a table at ${remote.url}, and --png and --svg connect to no server. Open it in the page, and export from there.`,
      );
    workspace.setPaused(true);
    await workspace.store.settled();
    const failed = workspace.store.items.find(({ error }) => error);
    if (failed) throw new Error(`${failed.name}: ${messageOf(failed.error)}`);

    const tabs = workspace.shown.tabs.filter(({ plots }) => plots.length > 0);
    if (tabs.length === 0) throw new Error('This workspace has no plots.');
    const figures: string[] = [];
    for (const tab of tabs) figures.push(await drawTab(root, workspace, tab, format));
    return figures;
  }
  return {
    drawFigures: (format) =>
      drawAll(format).then(
        (figures) => ({ figures }),
        (error: unknown) => ({ problem: messageOf(error) }),
      ),
  };
}
