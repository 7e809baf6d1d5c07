import type { ReactNode } from 'react';
import { BindsPanel } from '../binds-panel/binds-panel';
import { CvarBrowser } from '../cvar-browser/cvar-browser';
import { CvarDetail } from '../cvar-detail/cvar-detail';
import { LogPane } from '../log-pane/log-pane';
import { MetricsPanel } from '../metrics-panel/metrics-panel';
import { ObjectsPanel } from '../objects/objects-panel';
import { useHasObjects } from '../objects/use-feed';
import { OwnRoots } from '../theme/part';
import { LogToolbar } from './log-toolbar';
import { LoggedObjects } from './logged-objects';
import type { Panel } from './tabs';

function builtInPanels(options: ReactNode, hasObjects: boolean): Panel[] {
  const log = (
    <>
      <LogToolbar options={options} />
      <div className="tilde-columns">
        <LoggedObjects>
          <LogPane />
        </LoggedObjects>
        <CvarDetail />
      </div>
    </>
  );
  return [
    { id: 'log', title: 'Log', content: log },
    { id: 'cvars', title: 'Cvars', content: <CvarBrowser /> },
    // Early, since a phone has room for three tabs.
    ...(hasObjects ? [{ id: 'objects', title: 'Objects', content: <ObjectsPanel /> }] : []),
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

/** Every tab. A host's panel with a built-in's id takes its place. `options` are the frame's, for the Options menu. */
export function usePanels(hostPanels: readonly Panel[], options?: ReactNode): Panel[] {
  const hasObjects = useHasObjects();
  const all = [...builtInPanels(options, hasObjects), ...hostPanels.map(asHostPanel)];
  return [...new Map(all.map((panel) => [panel.id, panel])).values()];
}
