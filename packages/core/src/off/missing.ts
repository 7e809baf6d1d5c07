import type { ExecuteResult } from '../commands/command';
import { globals } from '../platform/globals';

/** What a game may ask for, and this build has not. */
type Feature =
  'statements' | 'files' | 'binds' | 'saved settings' | 'log' | 'list of names' | 'remote access';

/** Says once, in the platform's own console, each thing that a game asked of this build in vain. */
export function createMissing() {
  const said = new Set<Feature>();

  function say(feature: Feature): string {
    const text = `Tilde is off in this build, so it has no ${feature}. Use tilde-console/lazy to keep them.`;
    if (!said.has(feature)) globals.console.warn(text);
    said.add(feature);
    return text;
  }

  return {
    say,
    /** A function that says so, and gives `result`. */
    giving:
      <Result>(feature: Feature, result: Result) =>
      () => {
        say(feature);
        return result;
      },
    run: async (): Promise<ExecuteResult> => ({
      ok: false,
      output: [],
      errors: [say('statements')],
    }),
  };
}
export type Missing = ReturnType<typeof createMissing>;
