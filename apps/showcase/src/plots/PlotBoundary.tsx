import { Component, type ReactNode } from 'react';
import type { PlotSpec } from '../workspace/layout';

interface Props {
  plot: PlotSpec;
  children: ReactNode;
}

interface State {
  plot?: PlotSpec;
  error?: Error;
}

/** Keeps a plot with impossible settings from taking the page with it, and tries again at each edit. */
export class PlotBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  static getDerivedStateFromProps({ plot }: Props, state: State): State | null {
    return plot === state.plot ? null : { plot, error: undefined };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <div className="empty">
        <p role="alert">{error.message}</p>
      </div>
    );
  }
}
