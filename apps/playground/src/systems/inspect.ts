import { FCVAR, type Scope, t } from '@tilde-console/core';
import type { Enemy } from './enemies';

export function addInspect(scope: Scope, entities: () => Enemy[]) {
  scope.command('inspect', {
    help: 'Show the state of an entity',
    flags: FCVAR.GAMEDLL,
    // A function makes the list live: suggestions follow what is on the map now.
    args: { entity: t.enum(() => entities().map(({ name }) => name)) },
    run({ entity }, out) {
      const { x, y, body } = entities().find(({ name }) => name === entity)!;
      const state = {
        x: Math.round(x),
        y: Math.round(y),
        vx: Math.round(body.velocity.x),
        vy: Math.round(body.velocity.y),
      };
      out.info(entity, state);
      out.emit('inspect', state);
    },
  });
}
