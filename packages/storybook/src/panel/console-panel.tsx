import { DevConsole, type Panel, Tweaks } from '@tilde-console/react';
import styles from '@tilde-console/react/styles.css?inline';
import { connectConsole, type RemoteConsole } from '@tilde-console/remote';
import { useEffect, useState } from 'react';
import { addons } from 'storybook/manager-api';
import { useTheme } from 'storybook/theming';
import { followAnnouncements, portFor } from '../channel/channel';

/** A tab, since the Tweaks window would float over Storybook's own interface. */
const PANELS: Panel[] = [{ id: 'tweaks', title: 'Tweaks', content: <Tweaks /> }];

function StoryConsole({ id }: { id: string }) {
  const { base } = useTheme();
  const [remote, setRemote] = useState<RemoteConsole>();
  useEffect(() => {
    const port = portFor(addons.getChannel(), id);
    const connected = connectConsole(port, { storageKey: 'tilde-storybook' });
    setRemote(connected);
    return () => connected.close();
  }, [id]);

  if (!remote) return null;
  return <DevConsole console={remote} mode="inline" theme={base} tweaks={false} panels={PANELS} />;
}

/** The console of the story that is on the canvas. */
export function ConsolePanel() {
  const [id, setId] = useState<string>();
  useEffect(() => followAnnouncements(addons.getChannel(), setId), []);
  return (
    <>
      <style>{styles}</style>
      {id && <StoryConsole key={id} id={id} />}
    </>
  );
}
