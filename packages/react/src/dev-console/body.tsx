import { type ReactNode, useEffect } from 'react';
import { BindsPanel } from '../binds-panel/binds-panel';
import { CvarBrowser } from '../cvar-browser/cvar-browser';
import { CvarDetail } from '../cvar-detail/cvar-detail';
import { FilterBar } from '../filter-bar/filter-bar';
import { useBeforePaint } from '../hooks/use-latest';
import { useFromView } from '../hooks/use-live';
import { LogPane } from '../log-pane/log-pane';
import { MetricsPanel } from '../metrics-panel/metrics-panel';
import { Prompt } from '../prompt/prompt';
import { useUi } from '../state/provider';
import { useLayout } from '../state/use-layout';
import { Boundary } from '../theme/boundary';
import { OwnRoots } from '../theme/part';
import { LinkStatus } from './link-status';
import { OptionsMenu } from './options-menu';
import { type Panel, Tabs } from './tabs';
import { UnlockForm } from './unlock-form';

interface BodyProps {
  panels: readonly Panel[];
  /** The frame's own controls for the Options menu. */
  options?: ReactNode;
  /** A bar above the prompt. */
  offer: ReactNode;
}

function builtInPanels(options: ReactNode): Panel[] {
  const log = (
    <>
      <FilterBar>
        <OptionsMenu>{options}</OptionsMenu>
      </FilterBar>
      <div className="tilde-columns">
        <LogPane />
        <CvarDetail />
      </div>
    </>
  );
  return [
    { id: 'log', title: 'Log', content: log },
    { id: 'cvars', title: 'Cvars', content: <CvarBrowser /> },
    { id: 'binds', title: 'Binds', content: <BindsPanel /> },
    { id: 'metrics', title: 'Metrics', content: <MetricsPanel /> },
  ];
}

/** Marks a panel's content as the host's, which the CSS reset and the key router leave alone. */
function asHostPanel(panel: Panel): Panel {
  const content = (
    <div className="tilde-host-panel" tabIndex={0}>
      <OwnRoots>{panel.content}</OwnRoots>
    </div>
  );
  return { ...panel, content };
}

/** The saved tab. A reply must not go unseen behind another, so it brings the log back. */
function useTab() {
  const { prompt } = useUi();
  const [saved, setTab] = useLayout('tab');
  const tab = saved ?? 'log';
  useEffect(() =>
    prompt.store.subscribe((now, before) => {
      if (now.replies > before.replies && tab !== 'log') setTab('log');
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
  const { tab, setTab } = useTab();
  const locked = useFromView((view) => view.locked, true);
  useMarkSeenOnClose();
  if (locked) return <UnlockForm />;

  // A host's panel with a built-in's id takes its place.
  const all = [...builtInPanels(options), ...hostPanels.map(asHostPanel)];
  const panelsById = new Map(all.map((panel) => [panel.id, panel]));
  const panels = [...panelsById.values()];
  const current = panels.find(({ id }) => id === tab) ?? panels[0]!;

  return (
    <div className="tilde-body">
      <div className="tilde-tab-bar">
        <Tabs panels={panels} current={current} onChoose={setTab} />
        <LinkStatus />
      </div>
      <div className="tilde-panel" role="tabpanel" aria-label={current.title}>
        {panels.map((panel) => (
          <Boundary key={panel.id} subject={`The ${panel.title} tab`} shown={panel === current}>
            {panel.content}
          </Boundary>
        ))}
      </div>
      {offer}
      <Prompt />
    </div>
  );
}
