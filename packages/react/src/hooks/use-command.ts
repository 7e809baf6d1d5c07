import type { ArgumentTypes, CommandSpec } from '@tilde-console/core';
import { useConsole } from './use-console';
import { useBeforePaint, useLatest } from './use-latest';

/** Registers a command while the component is mounted. Its `run` and `args` are always the latest. */
export function useCommand<Types extends ArgumentTypes = Record<never, never>>(
  name: string,
  spec: CommandSpec<Types>,
): void {
  const con = useConsole();
  const latest = useLatest(spec);
  // A spec is usually a new object each render, so these decide when to register again.
  const shape = JSON.stringify([
    spec.help,
    spec.usage,
    spec.flags,
    spec.rawLine,
    spec.label,
    spec.group,
    spec.pinned,
    spec.args && Object.keys(spec.args),
  ]);

  useBeforePaint(() => {
    const { args } = latest.current;
    const command = con.command<Types>(name, {
      ...latest.current,
      // Read through, so that a live list sees the newest props.
      args: args && new Proxy({ ...args }, { get: (_, key: string) => latest.current.args?.[key] }),
      run: (values, out) => latest.current.run(values, out),
    });
    return command.dispose;
  }, [con, name, shape, latest]);
}
