import { createConsole, FCVAR, fetchFiles } from '@tilde-console/core';
import { createJsVm } from '@tilde-console/core/js-vm';
import { accessFor } from './tokens';

/** With a key, this is a release build: see `npm run start:release`. */
const publicKey: string | undefined = import.meta.env.VITE_PUBLIC_KEY;

/** A web server lists no folder, so the presets that the game ships are named here. */
const PRESETS = ['floaty', 'frantic', 'ice'].map((name) => `presets/${name}.cfg`);

/** The game's one console. Each system registers its own names beside its code. */
export const con = createConsole({
  files: { ...fetchFiles(`${import.meta.env.BASE_URL}cfg`), list: () => PRESETS },
  ...(publicKey && { build: 'release', unlock: (token) => accessFor(token, publicKey) }),
});

/** What `script` can see. The arena adds its own objects while it runs. */
export const scriptScope: Record<string, unknown> = { con };
con.addScriptVm('js', createJsVm(scriptScope));

con.cvar('version', '1.0', {
  flags: FCVAR.READONLY | FCVAR.RELEASE,
  help: 'The version of the game',
});
con.cvar('sv_password', '', {
  flags: FCVAR.PROTECTED | FCVAR.GAMEDLL,
  help: 'A secret, which the console never shows',
});
