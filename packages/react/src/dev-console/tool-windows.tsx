import type { ReactNode } from 'react';
import { useFromView } from '../hooks/use-live';
import { Boundary } from '../theme/boundary';

/** The windows that stay up whether the console is open, closed, popped out or inline. A locked console has none. */
export function ToolWindows({ children }: { children?: ReactNode }) {
  const locked = useFromView((view) => view.locked, true);
  return (
    <Boundary subject="A window" shown={!locked} floating>
      {children}
    </Boundary>
  );
}
