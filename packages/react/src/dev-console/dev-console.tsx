import type { ReactNode } from 'react';
import { useBinds } from '../hooks/use-binds';
import { useCapture } from '../hooks/use-capture';
import { useGamepad } from '../hooks/use-gamepad';
import { ConsoleProvider, useUi } from '../state/provider';
import { Boundary } from '../theme/boundary';
import { Window } from '../window/window';
import { Body } from './body';
import { OfferBar } from './offer-bar';
import { OverGame } from './over-game';
import type { DevConsoleProps } from './props';
import { useOffer } from './use-offer';

/** Always open, so the binds are live whenever the focus is elsewhere. */
function Inline({ className, style, children }: DevConsoleProps & { children: ReactNode }) {
  const { binds } = useUi().view;
  useBinds(binds, true);
  useGamepad(binds);
  return (
    <Window mode="inline" className={className} style={style}>
      {children}
    </Window>
  );
}

function Composition(props: DevConsoleProps) {
  const { view } = useUi();
  const { offer, setOffer } = useOffer();
  useCapture(view, props.captureConsole);

  const offerBar = offer && <OfferBar offer={offer} onDismiss={() => setOffer(undefined)} />;
  const body = (options?: ReactNode) => (
    <Body panels={props.panels ?? []} options={options} offer={offerBar} />
  );
  return props.mode === 'inline' ? (
    <Inline {...props}>{body()}</Inline>
  ) : (
    <OverGame {...props} body={body} onOffer={setOffer} />
  );
}

/** The whole console. Over a game it opens with the key under Escape; inline it fills its parent. */
export function DevConsole(props: DevConsoleProps) {
  return (
    <ConsoleProvider console={props.console} theme={props.theme}>
      <Boundary subject="The console" floating={props.mode !== 'inline'}>
        <Composition {...props} />
      </Boundary>
    </ConsoleProvider>
  );
}
