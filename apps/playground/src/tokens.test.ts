import { expect, test } from 'vitest';
import { createIssuer } from '../release/issuer';
import { accessFor } from './tokens';

test('only an unexpired token that the studio signed for this game grants access', async () => {
  const [studio, stranger] = [await createIssuer(), await createIssuer()];
  const good = await studio.sign('support');
  const [header, payload, signature] = good.split('.');
  const raised = Buffer.from(
    String(Buffer.from(payload, 'base64url')).replace('support', 'cheat'),
  ).toString('base64url');
  const tokens = {
    support: good,
    cheat: await studio.sign('cheat'),
    expired: await studio.sign('cheat', '-1s'),
    otherGame: await studio.sign('cheat', '1h', 'other'),
    otherKey: await stranger.sign('cheat'),
    developer: await studio.sign('developer'),
    edited: [header, raised, signature].join('.'),
    nonsense: 'hello',
  };
  for (const [name, token] of Object.entries(tokens)) {
    expect([name, await accessFor(token, studio.publicKey)]).toEqual([
      name,
      /^(support|cheat)$/.test(name) ? name : null,
    ]);
  }
});
