import { download, type FileKind } from '../export/download';
import type { PlotController } from '../plot/controller';
import type { DragMode } from '../plot/options';

export interface Tool {
  name: string;
  /** The key that does the same. */
  key?: string;
  /** A path in a square of 16, or else `text` is shown. */
  icon?: string;
  text?: string;
  isPressed?: boolean;
  isDisabled?: boolean;
  /** Whether it is shown even while the pointer is elsewhere. */
  isLasting?: boolean;
  act: (plot: PlotController) => void;
}

export interface ToolState {
  dragMode: DragMode;
  canSelect: boolean;
  canGoBack: boolean;
  canReset: boolean;
  /** Whether each is on a log scale; `undefined` if it cannot be. */
  isLog: Record<'x' | 'y', boolean | undefined>;
  /** The room for the toolbar, in pixels. */
  width: number;
}

const MODES = {
  zoom: { name: 'Drag to zoom', icon: 'M11 6.5a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M9.8 9.8 14 14' },
  pan: {
    name: 'Drag to pan',
    icon: 'M8 1v14M1 8h14M6 3l2-2 2 2M6 13l2 2 2-2M3 6 1 8l2 2M13 6l2 2-2 2',
  },
  select: {
    name: 'Drag to select',
    icon: 'M2 5V2h3M11 2h3v3M14 11v3h-3M5 14H2v-3M7 2h2M7 14h2M2 7v2M14 7v2',
  },
};
/** In a frame narrower than these, the tools of that kind are left out. */
const LEAST_WIDTH = { log: 220, files: 340 };

export function toolsFor(state: ToolState): Tool[] {
  const { dragMode, canSelect, canGoBack, canReset, isLog, width } = state;
  const modes: DragMode[] = canSelect ? ['zoom', 'pan', 'select'] : ['zoom', 'pan'];
  const axes = width < LEAST_WIDTH.log ? [] : (['x', 'y'] as const);
  const files: FileKind[] = width < LEAST_WIDTH.files ? [] : ['svg', 'png', 'csv'];
  return [
    ...files.map((kind): Tool => ({
      name: `Save as ${kind.toUpperCase()}`,
      text: kind.toUpperCase(),
      act: (plot) => void download(plot, kind),
    })),
    ...axes
      .filter((axis) => isLog[axis] !== undefined)
      .map((axis): Tool => ({
        name: `Log ${axis} axis`,
        key: axis === 'x' ? 'G' : 'L',
        text: `log ${axis}`,
        isPressed: isLog[axis],
        act: (plot) => plot.toggleLog(axis),
      })),
    ...modes.map((mode): Tool => ({
      ...MODES[mode],
      isPressed: mode === dragMode,
      act: (plot) => plot.viewer.setDragMode(mode),
    })),
    {
      name: 'Previous view',
      key: 'Backspace',
      icon: 'M6 2.5 2.5 6 6 9.5M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
      isDisabled: !canGoBack,
      act: (plot) => plot.goBack(),
    },
    {
      name: 'Reset view',
      key: 'Home',
      icon: 'M1.5 8 8 2l6.5 6M3.5 6.5v7h9v-7',
      isDisabled: !canReset,
      isLasting: canReset,
      act: (plot) => plot.resetView(),
    },
  ];
}
