import { Component, type ReactNode } from 'react';

interface GuardProps {
  /** What the children were made from. When it changes, they get another try. */
  source: string;
  fallback: ReactNode;
  children: ReactNode;
}

interface GuardState {
  source?: string;
  failed?: boolean;
}

/** Shows the text as written if a plug-in throws on it. React reports the error. */
export class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = {};

  static getDerivedStateFromProps({ source }: GuardProps, state: GuardState): GuardState | null {
    return source === state.source ? null : { source, failed: false };
  }

  static getDerivedStateFromError(): GuardState {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}
