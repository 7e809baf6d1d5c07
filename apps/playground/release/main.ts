// Starts the playground as a release build, with a fresh key pair and a token for each access level.
import { createIssuer } from './issuer.ts';
import { serveRelease } from './serve.ts';

const { publicKey, sign } = await createIssuer();
const server = await serveRelease(publicKey, 5175);
console.log(
  `Open ${server.resolvedUrls!.local[0]}, press Ctrl+Shift and the key under Escape, and paste a token.`,
);
for (const access of ['support', 'cheat'])
  console.log(`\n${access}, for an hour:\n${await sign(access)}`);
