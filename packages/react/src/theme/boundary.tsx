import clsx from 'clsx';
import { Component, type ReactNode, useContext } from 'react';
import { markOwnFault } from '../page/own-faults';
import { reportFault } from '../state/faults';
import { ThemeContext, useUi } from '../state/provider';
import { InsidePart, presentIf } from './part';

interface BoundaryProps {
  /** What is inside, as the start of a sentence: `The prompt`. */
  subject: string;
  /**
   * False unmounts the children and forgets their fault. Use it in place of unmounting the
   * boundary, which would leave nothing to catch what their clean-ups throw.
   */
  shown?: boolean;
  /** Puts the notice over the page, for what has no place in it. */
  floating?: boolean;
  children: ReactNode;
}

interface CatcherProps extends BoundaryProps {
  onFault(error: unknown): void;
}

/** It reads nothing from the view, which may be what failed. */
function Notice({ subject, floating, onRetry }: BoundaryProps & { onRetry(): void }) {
  const isRoot = !useContext(InsidePart);
  const theme = useContext(ThemeContext);
  return (
    <span
      className={clsx(isRoot && 'tilde', 'tilde-fault')}
      data-tilde="fault"
      data-theme={isRoot ? theme : undefined}
      data-floating={presentIf(floating)}
      role="alert"
    >
      <span data-level="error">{subject} failed.</span>
      <button type="button" className="tilde-button" onClick={onRetry}>
        Retry
      </button>
    </span>
  );
}

class Catcher extends Component<CatcherProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(error: unknown) {
    markOwnFault(error);
    return { failed: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onFault(error);
  }

  override componentDidUpdate() {
    if (this.state.failed && !this.props.shown) this.setState({ failed: false });
  }

  override render() {
    if (!this.props.shown) return null;
    if (!this.state.failed) return this.props.children;
    return <Notice {...this.props} onRetry={() => this.setState({ failed: false })} />;
  }
}

/** Keeps a fault of its children from the host: it is logged, and a notice with Retry takes their place. */
export function Boundary({ shown = true, ...props }: BoundaryProps) {
  const { view } = useUi();
  return (
    <Catcher
      {...props}
      shown={shown}
      onFault={(error) => reportFault(view, props.subject, error)}
    />
  );
}
