import type { ConsoleView } from '@tilde-console/core';
import { useFromView } from '../hooks/use-live';

function levelOf(status: ConsoleView['status']) {
  if (status === 'connected') return undefined;
  return status === 'closed' ? 'error' : 'warn';
}

/** The state of the link to a remote console. A local one has none. */
export function LinkStatus() {
  const status = useFromView((view) => view.status, 'local');
  if (status === 'local') return null;
  return (
    <span role="status" data-tilde="status" data-status={status} data-level={levelOf(status)}>
      ● {status}
    </span>
  );
}
