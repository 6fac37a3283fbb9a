import { Component, type PropsWithChildren, type ReactNode } from 'react';
import { Readout } from './Readout';

interface State {
  error?: Error;
}

/** Shows what its children throw. */
export class Boundary extends Component<PropsWithChildren, State> {
  override state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? <Readout values={{}} error={error} /> : this.props.children;
  }
}
