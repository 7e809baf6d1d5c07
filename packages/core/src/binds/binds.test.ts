import { expect, test } from 'vitest';
import { manual, record } from '../../test/setup';
import { FCVAR, keyName } from '../index';

function setup(cfg) {
  const { con, frames } = manual();
  const calls = record(con, '+a', '-a', '+b', '-b', 'x', 'y');
  con.execute(cfg);
  return { con, frames, calls, ...con.binds };
}

test.each([
  ['KeyW w scancode26', 'W'],
  ['Digit0 0 scancode39', '0'],
  ['; Semicolon scancode51', 'SEMICOLON'],
  ['Backquote ` scancode53', '`'],
  ['Numpad0 kp_0 KP_INS scancode98', 'KP_INS'],
  ['Numpad7 kp_home scancode95', 'KP_HOME'],
  ['kp_star NumpadMultiply scancode85', 'KP_MULTIPLY'],
  ['ArrowUp uparrow scancode82', 'UPARROW'],
  ['AltRight ralt scancode230', 'RALT'],
  ['F12 scancode69', 'F12'],
  ['joy1 a_button', 'A_BUTTON'],
  ['shift+ctrl+k Ctrl+Shift+KeyK', 'CTRL+SHIFT+K'],
])('%s all name %s', (spellings, name) => {
  expect(new Set(spellings.split(' ').map(keyName))).toEqual(new Set([name]));
});

test('a release ends each action of the body, and a repeat does not fire', () => {
  const { press, release, calls } = setup('bind w "+a; x; +B 2"');
  press('KeyW');
  press('w');
  release('W');
  release('W');
  expect(calls).toEqual(['+a', 'x', '+b 2', '-a', '-b 2']);
});

test('an action on two held keys ends with the last, but a typed -x always runs', () => {
  const { con, press, release, calls } = setup('bind w +a; bind uparrow +a');
  press('w');
  press('uparrow');
  release('w');
  expect(calls).not.toContain('-a');
  con.execute('-a');
  release('uparrow');
  expect(calls.filter((call) => call === '-a')).toHaveLength(2);
});

test.each(['bind w +b', 'unbind w', 'unbindall'])('%j ends what the key held', (text) => {
  const { con, press, release, calls } = setup('bind w +a');
  press('w');
  con.execute(text);
  expect(calls).toEqual(['+a', '-a']);
  press('w');
  release('w');
  expect(calls).toEqual(['+a', '-a']);
});

test('an action that begins after its key was released is ended too', () => {
  const { press, release, frames, calls } = setup('bind w "+a; wait 2; +b"');
  press('w');
  release('w');
  frames(2);
  expect(calls).toEqual(['+a', '-a', '+b', '-b']);
});

test('a chord wins while its modifiers are held, and is released by its key', () => {
  const { press, release, releaseAll, calls } = setup(
    'bind k x; bind ctrl+k +a; bind ctrl+shift+k y',
  );
  press('ControlRight');
  press('k');
  release('ControlRight');
  release('k');
  press('shift');
  press('k');
  releaseAll();
  press('ctrl+shift+k');
  expect(calls).toEqual(['+a', '-a', 'x', 'y']);
});

test('a cheat action that is held still ends after cheats are turned off', () => {
  const { con, press, release } = setup('sv_cheats 1; bind f +fly');
  let flying = false;
  con.command('+fly', { flags: FCVAR.CHEAT, run: () => void (flying = true) });
  con.command('-fly', { flags: FCVAR.CHEAT, run: () => void (flying = false) });
  press('f');
  con.execute('sv_cheats 0');
  expect(flying).toBe(true);
  release('f');
  expect(flying).toBe(false);
});

test('an unknown key is virtual, with a warning, and binds can be listed and found', async () => {
  const { con, press, calls } = setup('bindtoggle g con_wrap; bind IntlYen y');
  expect(
    (await con.execute('bind pedal x; bind g; key_findbinding WRAP; key_listboundkeys')).output,
  ).toEqual([
    'No device has the key "pedal": only the game can press it.',
    ...Array(3).fill('G = "toggle con_wrap"'),
    'INTLYEN = y',
    'PEDAL = x',
  ]);
  expect([press('pedal'), press('z'), calls]).toEqual([true, false, ['x']]);
});

test('an action that is still waiting at the release ends once it has run', () => {
  const { press, release, frames, calls } = setup('alias +z "wait 2; +a"; alias -z -a; bind w +z');
  press('w');
  release('w');
  frames(3);
  expect(calls).toEqual(['-a', '+a', '-a']);
});

test('an action that rebinds its own key ends once', () => {
  const { press, release, calls } = setup('alias +z "+a; bind w x"; alias -z -a; bind w +z');
  press('w');
  release('w');
  expect(calls).toEqual(['+a', '-a']);
});
