import fc from 'fast-check';
import { expect, test } from 'vitest';
import { manual, SEEDED } from '../../test/setup';

function setup(cfg) {
  const { con, frames } = manual();
  const zoom = con.cvar('zoom', 0);
  con.execute(cfg);
  /** `+z` presses Z, and `-z` releases it. Gives the zoom after each. */
  const play = (steps) =>
    steps.split(' ').map((step) => {
      con.binds[step[0] === '+' ? 'press' : 'release'](step.slice(1));
      frames();
      return zoom.value;
    });
  return { con, play };
}

test.each(['bind z +b; zoom 1', 'zoom 1; bind z +b', 'wait; bind z +b; zoom 1'])(
  'the action %j, which rebinds its own key, lasts until the release',
  (body) => {
    const { play } = setup(
      `alias +a "${body}"; alias -a "zoom 0"; alias +b "zoom 2"; alias -b "zoom 0"; bind z +a`,
    );
    expect(play('+z -z +z -z')).toEqual([1, 0, 2, 0]);
  },
);

test('an action that is no layer outlasts the key that bound it', () => {
  const { play } = setup(
    'alias +a "bind x +b"; alias -a; alias +b "zoom 1"; alias -b "zoom 0"; bind z +a',
  );
  expect(play('+z +x -z -x')).toEqual([0, 1, 1, 0]);
});

test('a layer that two keys hold ends with the last, after the layer inside it', () => {
  const { play } = setup(`
    alias +outer "zoom 1; bind x +inner"; alias -outer "zoom 0; unbind x"
    alias +inner "zoom 2; bind c echo"; alias -inner "zoom 1; unbind c"
    bind shift +outer; bind rshift +outer`);
  expect(play('+shift +rshift +x -shift -rshift -x')).toEqual([1, 1, 2, 2, 0, 0]);
});

test('when the last key is up, every layer has ended, whatever the order', () => {
  const KEYS = ['a', 'b', 'c', 'd'];
  /** A layer's statements come in any order, and it may also rebind its own key or an outer one. */
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const layer = fc.record({ down: order, up: order, rebinds: fc.nat(3) });

  function script(layers) {
    const aliases = layers.map(({ down, up, rebinds }, depth) => {
      const [inner, outer] = [KEYS[depth + 1], KEYS[rebinds]];
      const swap = (body) => (rebinds <= depth ? `bind ${outer} ${body}` : '');
      const begin = [`zoom ${depth + 1}`, `bind ${inner} +layer${depth + 1}`, swap('+idle')];
      const end = [`zoom ${depth}`, `bind ${inner} +idle`, swap(`+layer${rebinds}`)];
      const body = (statements, places) => places.map((place) => statements[place]).join(';');
      return `alias +layer${depth} "${body(begin, down)}"; alias -layer${depth} "${body(end, up)}"`;
    });
    const binds = KEYS.map((key, index) => `bind ${key} ${index ? '+idle' : '+layer0'}`);
    return [...aliases, 'alias +layer3; alias +idle; alias -idle', ...binds].join('\n');
  }

  const step = fc.constantFrom(...KEYS.flatMap((key) => [`+${key}`, `+${key}`, `-${key}`]));
  const releases = KEYS.map((key) => `-${key}`);
  fc.assert(
    fc.property(
      fc.tuple(layer, layer, layer),
      fc.array(step, { maxLength: 12 }),
      fc.shuffledSubarray(releases, { minLength: KEYS.length }),
      (layers, steps, last) => {
        const { con, play } = setup(script(layers));
        const before = con.binds.list();
        const zooms = play(['+a', '+b', ...steps, ...last].join(' '));
        expect([zooms[1], zooms.at(-1), con.binds.list()]).toEqual([2, 0, before]);
      },
    ),
    SEEDED,
  );
});
