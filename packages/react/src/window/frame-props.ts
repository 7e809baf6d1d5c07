import type { ReactNode } from 'react';
import type { WindowProps } from './window';

/** What the floating and the drop-down frame both take. */
export interface FrameProps extends Omit<WindowProps, 'mode' | 'children'> {
  /** The buttons at the right of the title. */
  buttons: ReactNode;
  /** Given the controls that the frame adds to the Options menu. */
  children(options?: ReactNode): ReactNode;
}
