import { expect, test } from 'vitest';
import { createConsole, FCVAR, quote } from '../index';

function setUp() {
  const con = createConsole();
  const join = (access, name = access) => con.guest({ access, name });
  return { con, join, peer: join('developer') };
}

test('the parts run as one file, once, and only for the peer that sent them', async () => {
  const { peer, join } = setUp();
  await peer.execute('upload ../a.cfg 0 $"echo o"; upload ../a.cfg 6 $"ne\\nnope"');
  expect((await join('developer', 'other').execute('exec_upload ../a.cfg')).ok).toBe(false);
  const { output, errors } = await peer.execute('exec_upload ../a.cfg');
  expect(output).toEqual(['one']);
  expect(errors).toEqual([expect.stringMatching(/^\.\.\/a\.cfg:2: Unknown/)]);
  expect((await peer.execute('exec_upload ../a.cfg')).errors[0]).toMatch(/not been uploaded/);
});

test('a file with a gap is dropped', async () => {
  const { peer } = setUp();
  const { output, errors } = await peer.execute('upload a 0 "echo 1"; upload a 9 2; exec_upload a');
  expect(output).toEqual([]);
  expect(errors).toEqual([expect.stringMatching(/is missing/), expect.stringMatching(/not been/)]);
});

test('a remote player cannot upload, nor can less trusted text that a peer sets off', async () => {
  const { peer, join } = setUp();
  expect((await join('player').execute('upload a 0 x')).errors[0]).toMatch(/not open to remote/);
  await join('support').execute('alias plant "upload a 0 sv_cheats"');
  expect((await peer.execute('plant')).errors[0]).toMatch(/only an attached peer/);
});

test('a secret in a part is in no event, and still reaches its cvar', async () => {
  const { con, peer } = setUp();
  const password = con.cvar('password', '', { flags: FCVAR.PROTECTED });
  const heard = [];
  con.on('command', (event) => heard.push(event));
  await peer.execute(`upload a 0 ${quote('echo hi\npassword hunter2\n')}; exec_upload a`);
  expect(password.value).toBe('hunter2');
  expect(heard.map(({ name }) => name)).toContain('upload');
  expect(JSON.stringify(heard)).not.toContain('hunter2');
});
