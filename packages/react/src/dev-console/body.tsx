import { type ReactNode, useEffect } from 'react';
import { IconButton } from '../controls/button';
import { useBeforePaint } from '../hooks/use-latest';
import { useFromView } from '../hooks/use-live';
import { usePhone } from '../hooks/use-phone';
import { Prompt } from '../prompt/prompt';
import { useUi } from '../state/provider';
import { useLayout } from '../state/use-layout';
import { Boundary } from '../theme/boundary';
import { LinkStatus } from './link-status';
import { usePanels } from './panels';
import { PhoneBar } from './phone-bar';
import { type Panel, Tabs } from './tabs';
import { UnlockForm } from './unlock-form';
import { useTornOff } from './use-torn-off';

interface BodyProps {
  panels: readonly Panel[];
  /** The frame's own controls for the Options menu. */
  options?: ReactNode;
  /** A bar above the prompt. */
  offer: ReactNode;
}

/** The saved tab. A reply must not go unseen behind another, or in a collapsed window, so it brings the log back. */
function useTab() {
  const { prompt } = useUi();
  const { isTornOff, expand } = useTornOff();
  const [saved, setTab] = useLayout('tab');
  const tab = saved ?? 'log';
  useEffect(() =>
    prompt.store.subscribe((now, before) => {
      if (now.replies === before.replies) return;
      if (isTornOff('log')) expand('log');
      else if (tab !== 'log') setTab('log');
    }),
  );
  return { tab, setTab };
}

/** What was logged while the window was open is kept out of the overlay afterwards. */
function useMarkSeenOnClose() {
  const { log: model, safely } = useUi();
  useBeforePaint(() => {
    return safely(() => {
      model.seenUpTo = model.log.firstId + model.log.size;
    });
  }, [model, safely]);
}

/** What is inside the window in every mode: the tabs, the current panel and the prompt. */
export function Body({ panels: hostPanels, options, offer }: BodyProps) {
  const { canTearOff, isTornOff, tearOff } = useTornOff();
  const { tab, setTab } = useTab();
  const locked = useFromView((view) => view.locked, true);
  const panels = usePanels(hostPanels, options);
  const isPhone = usePhone();
  useMarkSeenOnClose();
  if (locked) return <UnlockForm />;

  const tabs = panels.filter(({ id }) => !isTornOff(id));
  const current = tabs.find(({ id }) => id === tab) ?? tabs[0];
  const tabRow = (
    <>
      {current && (
        <Tabs
          panels={tabs}
          current={current}
          onChoose={setTab}
          onDragOut={canTearOff ? tearOff : undefined}
        />
      )}
      {current && canTearOff && (
        <IconButton label="Tear off this tab" icon="❐" onClick={() => tearOff(current.id)} />
      )}
      <LinkStatus />
    </>
  );

  return (
    <div className="tilde-body">
      {isPhone ? (
        <PhoneBar
          options={options}
          showsLog={current?.id === 'log'}
          onShowLog={() => setTab('log')}
        >
          {tabRow}
        </PhoneBar>
      ) : (
        <div className="tilde-tab-bar">{tabRow}</div>
      )}
      <div className="tilde-panel" role={current && 'tabpanel'} aria-label={current?.title}>
        {panels.map((panel) => (
          <Boundary key={panel.id} subject={`The ${panel.title} tab`} shown={panel === current}>
            {panel.content}
          </Boundary>
        ))}
        {!current && <span className="tilde-muted">Every tab is in a window of its own.</span>}
      </div>
      {offer}
      <Prompt />
    </div>
  );
}
