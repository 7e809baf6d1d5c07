import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** The entries of the build that the relay hands to browsers. */
export type ScriptName = 'dev-page' | 'dev-dashboard';

const built = new Map<ScriptName, Promise<string>>();

async function build(name: ScriptName): Promise<string> {
  const builder = fileURLToPath(new URL('../../../../scripts/build.js', import.meta.url));
  const folder = await mkdtemp(join(tmpdir(), 'tilde-script-'));
  try {
    await promisify(execFile)(process.execPath, [builder, '--root', '--out', folder, name]);
    return await readFile(join(folder, `${name}.js`), 'utf8');
  } catch (error) {
    built.delete(name);
    throw error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Run from the sources, a script is built when it is first asked for. The package has `built-scripts.ts` here. */
export function loadScript(name: ScriptName): Promise<string> {
  if (!built.has(name)) built.set(name, build(name));
  return built.get(name)!;
}
