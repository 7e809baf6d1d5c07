import type { ReactNode } from 'react';
import { useCapture } from '../hooks/use-capture';
import { useBeforePaint } from '../hooks/use-latest';
import { ConsoleProvider, useUi } from '../state/provider';
import { StatsPlate } from '../stats-plate/stats-plate';
import { Boundary } from '../theme/boundary';
import { Body } from './body';
import { Inline } from './inline';
import { OfferBar } from './offer-bar';
import { OverGame } from './over-game';
import type { DevConsoleProps } from './props';
import { ToolWindows } from './tool-windows';
import { TornOffTabs } from './torn-off-tabs';
import { TweaksWindow } from './tweaks-window';
import { useHandOver } from './use-hand-over';
import { useOffer } from './use-offer';

function Composition(props: DevConsoleProps) {
  const { view, prompt } = useUi();
  const draft = useHandOver()?.draft;
  const { offer, setOffer } = useOffer();
  useCapture(view, props.captureConsole);
  useBeforePaint(() => {
    if (draft?.text) prompt.type(draft.text, draft.caret);
  }, [prompt, draft]);

  const offerBar = offer && <OfferBar offer={offer} onDismiss={() => setOffer(undefined)} />;
  const body = (options?: ReactNode) => (
    <Body panels={props.panels ?? []} options={options} offer={offerBar} />
  );
  // Every window that stays up beside the game goes in here.
  const toolWindows = (
    <ToolWindows>
      <TornOffTabs panels={props.panels} className={props.className} />
      <TweaksWindow startsShown={props.tweaks} className={props.className} />
      {props.mode !== 'inline' && <StatsPlate className={props.className} />}
    </ToolWindows>
  );
  return props.mode === 'inline' ? (
    <Inline {...props} toolWindows={toolWindows}>
      <StatsPlate />
      {body()}
    </Inline>
  ) : (
    <OverGame {...props} body={body} toolWindows={toolWindows} onOffer={setOffer} />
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
