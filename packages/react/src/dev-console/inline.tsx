import { type ReactNode, useState } from 'react';
import { useBinds } from '../hooks/use-binds';
import { useGamepad } from '../hooks/use-gamepad';
import { useLayer } from '../hooks/use-layer';
import { useUi } from '../state/provider';
import { Window } from '../window/window';
import { drawInLayer } from './keep-pointer';
import type { DevConsoleProps } from './props';

interface InlineProps extends DevConsoleProps {
  /** The windows that float over the page. */
  toolWindows: ReactNode;
  children: ReactNode;
}

/** Always open, so the binds are live whenever the focus is elsewhere. */
export function Inline({ className, style, toolWindows, children }: InlineProps) {
  const { binds } = useUi().view;
  const [home, setHome] = useState<HTMLElement | null>(null);
  const layer = useLayer(home, false);
  useBinds(binds, true);
  useGamepad(binds);
  return (
    <>
      <Window mode="inline" className={className} style={style}>
        {children}
      </Window>
      <div ref={setHome} className="tilde-home">
        {drawInLayer(toolWindows, layer)}
      </div>
    </>
  );
}
