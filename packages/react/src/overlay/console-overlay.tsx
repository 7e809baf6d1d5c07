import type { WatchReading } from '@tilde-console/core';
import { type CSSProperties, useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '../controls/button';
import { Graph } from '../controls/graph';
import { useAttached } from '../hooks/use-attached';
import { useFromView, usePoll, useSetting } from '../hooks/use-live';
import { leaveFocusWithGame } from '../page/beside-game';
import { claimsOn } from '../state/claimed-watches';
import { firstText } from '../state/log-line';
import { plural } from '../state/plural';
import { useUi } from '../state/provider';
import { isPlainWatch } from '../state/tool-watches';
import { Boundary } from '../theme/boundary';
import { entryColor } from '../theme/entry-color';
import { Part, type PartProps } from '../theme/part';
import { useNotices } from './use-notices';

/** The props of `<ConsoleOverlay>`. */
export interface ConsoleOverlayProps extends PartProps {
  /** Called by the error badge and the touch button. By default, runs `showconsole`. */
  onOpen?(): void;
}

const WATCH_MS = 100;
const MAX_NOTICE_LENGTH = 200;

function noticeText(text: string): string {
  const { from, to } = firstText(text, MAX_NOTICE_LENGTH);
  return text.slice(from, to);
}

function Watches({ read }: { read(): WatchReading[] }) {
  usePoll(WATCH_MS);
  return read().map(({ name, label = name, text, samples }) => (
    <div key={name} className="tilde-plate" data-tilde="watch">
      <span className="tilde-muted">{label}</span> {text}
      {samples.length > 1 && <Graph label={label} samples={samples} />}
    </div>
  ));
}

/** What shows while the console is closed: fading notices, an error badge and watches. It covers its positioned parent. */
export function ConsoleOverlay(props: ConsoleOverlayProps) {
  return (
    <Boundary subject="The overlay">
      <BareConsoleOverlay {...props} />
    </Boundary>
  );
}

function BareConsoleOverlay({ onOpen, style, ...props }: ConsoleOverlayProps) {
  const { view, log: model } = useUi();
  const seconds = Number(useSetting('notifytime') ?? 0);
  const { notices, errors } = useNotices(model, seconds);
  const claimed = useStore(claimsOn(view)).flat();
  const readWatches = () =>
    view
      .watches()
      .filter(isPlainWatch)
      .filter(({ name }) => !claimed.includes(name));
  const watching = useFromView(() => readWatches().length > 0, false);
  const open = () => (onOpen ? onOpen() : view.execute('showconsole'));
  const [root, setRoot] = useState<HTMLElement | null>(null);
  useAttached(root, leaveFocusWithGame);

  return (
    <Part
      name="overlay"
      ref={setRoot}
      {...props}
      style={{ '--tilde-notice-time': `${seconds}s`, ...style } as CSSProperties}
    >
      <div className="tilde-notices">
        {notices.map((entry) => (
          <div
            key={`${entry.id} ${entry.count}`}
            className="tilde-plate tilde-notice tilde-clip"
            data-tilde="notice"
            data-level={entry.level}
            style={{ color: entryColor(entry) }}
          >
            {noticeText(entry.text)}
            {entry.count > 1 && ` ×${entry.count}`}
          </div>
        ))}
      </div>
      <div className="tilde-watches">
        <div className="tilde-row">
          {errors > 0 && (
            <Button className="tilde-badge" data-tilde="badge" onClick={open}>
              {errors} {plural(errors, 'error')}
            </Button>
          )}
          <Button
            className="tilde-touch-only tilde-opener"
            data-tilde="opener"
            aria-label="Open the console"
            onClick={open}
          >
            ~
          </Button>
        </div>
        {watching && <Watches read={readWatches} />}
      </div>
    </Part>
  );
}
