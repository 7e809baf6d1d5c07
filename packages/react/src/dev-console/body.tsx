import { type ReactNode, useEffect } from 'react';
import { CvarDetail } from '../cvar-detail/cvar-detail';
import { FilterBar } from '../filter-bar/filter-bar';
import { useUi } from '../hooks/provider';
import { useBeforePaint } from '../hooks/use-latest';
import { useFromView } from '../hooks/use-live';
import { LogPane } from '../log-pane/log-pane';
import { BindsPanel } from '../panels/binds-panel';
import { CvarBrowser } from '../panels/cvar-browser';
import { MetricsPanel } from '../panels/metrics-panel';
import { Prompt } from '../prompt/prompt';
import { OwnRoots } from '../theme/part';
import { useLayout } from '../window/use-layout';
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

/** What is inside the window in every mode: the tabs, the current panel and the prompt. */
export function Body({ panels: added, options, offer }: BodyProps) {
  const { log: model, prompt } = useUi();
  const [tab, setTab] = useLayout('tab');
  const locked = useFromView((view) => view.locked, true);
  const status = useFromView((view) => view.status, 'local');
  useBeforePaint(() => () => void (model.seenUpTo = model.log.firstId + model.log.size), [model]);
  // A reply must not go unseen behind another tab.
  useEffect(() =>
    prompt.store.subscribe(
      (now, before) => now.replies > before.replies && (tab ?? 'log') !== 'log' && setTab('log'),
    ),
  );
  if (locked) return <UnlockForm />;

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
  const builtIn: Panel[] = [
    { id: 'log', title: 'Log', content: log },
    { id: 'cvars', title: 'Cvars', content: <CvarBrowser /> },
    { id: 'binds', title: 'Binds', content: <BindsPanel /> },
    { id: 'metrics', title: 'Metrics', content: <MetricsPanel /> },
  ];
  const hosts = added.map((panel) => {
    const content = (
      <div className="tilde-host-panel" tabIndex={0}>
        <OwnRoots>{panel.content}</OwnRoots>
      </div>
    );
    return { ...panel, content };
  });
  // A host's panel with a built-in's id takes its place.
  const panels = [...new Map([...builtIn, ...hosts].map((panel) => [panel.id, panel])).values()];
  const current = panels.find(({ id }) => id === tab) ?? panels[0]!;

  return (
    <div className="tilde-body">
      <div className="tilde-tab-bar">
        <Tabs panels={panels} current={current} onChoose={setTab} />
        {status !== 'local' && (
          <span
            role="status"
            data-tilde="status"
            data-status={status}
            data-level={status === 'connected' ? undefined : status === 'closed' ? 'error' : 'warn'}
          >
            ● {status}
          </span>
        )}
      </div>
      <div key={current.id} className="tilde-panel" role="tabpanel" aria-label={current.title}>
        {current.content}
      </div>
      {offer}
      <Prompt />
    </div>
  );
}
