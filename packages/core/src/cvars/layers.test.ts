import { expect, test } from 'vitest';
import { intended, local, resolve, usersChoice } from './layers';

const [defaults, user, server, waiting] = ['cfg', 'user', 'server', 'waiting'].map((value) => ({
  value,
  by: { kind: 'code' },
}));

test.each([
  [{}, 'code', 'code', 'code'],
  [{ defaults }, 'cfg', 'cfg', 'cfg'],
  [{ defaults, user }, 'user', 'user', 'user'],
  [{ defaults, user: null }, 'code', 'code', 'code'],
  [{ defaults, user, server }, 'server', 'user', 'user'],
  [{ user, server, latched: { user: waiting } }, 'server', 'user', 'waiting'],
  [{ defaults, user, latched: { user: undefined } }, 'user', 'user', 'cfg'],
])('%j gives %s, with no server %s, and in the end %s', (layers, ...values) => {
  const views = [layers, local(layers), intended(layers)];
  expect(views.map((view) => resolve('code', view).value)).toEqual(values);
});

test("only the user's own choice is saved, latched or not", () => {
  const all = [{ defaults, server }, { user: null }, { user, server }, { latched: { user } }];
  expect(all.map(usersChoice)).toEqual([undefined, undefined, user, user]);
});
