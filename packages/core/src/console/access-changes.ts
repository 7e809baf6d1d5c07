import type { Parts } from './parts';

type Needs = Pick<
  Parts,
  | 'session'
  | 'binds'
  | 'runner'
  | 'cheats'
  | 'aside'
  | 'savedValues'
  | 'names'
  | 'events'
  | 'updates'
  | 'warn'
  | 'release'
>;

/** What follows from `unlock` and `lock`. */
export function followAccessChanges(needs: Needs) {
  const { session, binds, runner, cheats, savedValues, names, events, updates, warn } = needs;
  session.listen({
    onLeave() {
      binds.releaseAll();
      runner.cancelAll((job) => !job.actor.peer);
      cheats.turnOff();
      needs.aside.endCheats();
    },
    onAsked(name, refusal) {
      if (refusal) warn(refusal);
      else savedValues.retry(names.cvars());
      const { access } = session.actor();
      if (needs.release)
        events.emit('audit', {
          name,
          argv: [],
          origin: { kind: 'code' },
          access,
          allowed: !refusal,
        });
      updates.request();
    },
  });
}
