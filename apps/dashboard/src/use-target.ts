import { connectConsole, type RemoteConsole } from '@tilde-console/remote';
import { useEffect, useState } from 'react';

/** Filled in by the process that serves this page. */
declare const GAME_SERVER: { url: string; token: string };

/** What the dashboard can attach to, and the cvars to keep at hand for each. */
export const TARGETS = {
  server: { title: 'Game server', cvars: ['bot_quota', 'sv_speed'] },
  playground: { title: 'Playground tab', cvars: ['sv_speed', 'sv_gravity'] },
};
export type Target = keyof typeof TARGETS;

/** A connection to the target, for as long as it is chosen. */
export function useTarget(target: Target): RemoteConsole | undefined {
  const [remote, setRemote] = useState<RemoteConsole>();
  useEffect(() => {
    const channel = target === 'playground' ? new BroadcastChannel('tilde-playground') : undefined;
    const made = channel
      ? connectConsole(channel)
      : connectConsole(GAME_SERVER.url, { token: GAME_SERVER.token });
    setRemote(made);
    return () => {
      made.close();
      channel?.close();
    };
  }, [target]);
  return remote;
}
