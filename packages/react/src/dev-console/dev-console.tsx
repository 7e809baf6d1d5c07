import { type ReactNode, useEffect } from 'react';
import { captureConsole } from '../browser/capture-console';
import { useBinds } from '../browser/use-binds';
import { useGamepad } from '../browser/use-gamepad';
import { ConsoleProvider, useUi } from '../hooks/provider';
import { Window } from '../window/window';
import { Body } from './body';
import { OverGame } from './over-game';
import type { DevConsoleProps } from './props';
import { useFiles } from './use-files';

const nothing = () => undefined;

/** Always open, so the binds are live whenever the focus is elsewhere. */
function Inline({ className, style, children }: DevConsoleProps & { children: ReactNode }) {
  useBinds(useUi().view.binds, true);
  useGamepad({ inPrompt: false, onToggle: nothing, onClose: nothing });
  return (
    <Window mode="inline" className={className} style={style}>
      {children}
    </Window>
  );
}

function Composition(props: DevConsoleProps) {
  const { view } = useUi();
  const offer = useFiles();
  // As text, so that an object literal does not undo and redo the capture at each render.
  const capture =
    props.captureConsole &&
    JSON.stringify(props.captureConsole === true ? {} : props.captureConsole);
  useEffect(
    () => (capture ? captureConsole(view, JSON.parse(capture)) : undefined),
    [view, capture],
  );

  const body = (options?: ReactNode) => (
    <Body panels={props.panels ?? []} options={options} offer={offer} />
  );
  return props.mode === 'inline' ? (
    <Inline {...props}>{body()}</Inline>
  ) : (
    <OverGame {...props} body={body} />
  );
}

/** The whole console. Over a game it opens with the key under Escape; inline it fills its parent. */
export function DevConsole(props: DevConsoleProps) {
  return (
    <ConsoleProvider console={props.console} theme={props.theme}>
      <Composition {...props} />
    </ConsoleProvider>
  );
}
