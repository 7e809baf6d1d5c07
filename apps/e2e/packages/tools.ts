import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtFolder } from '../../../scripts/built-aliases.ts';
import { bundleGame } from '../../../scripts/sizes.ts';

const TOOLS = join(builtFolder(), 'tools.js');
const CORE = { 'core.js': ['createConsole', 'FCVAR', 't'] };

/** Unminified, so that its names can be read, and with every chunk and licence notice. */
async function codeOf(...[imports, options]: Parameters<typeof bundleGame>): Promise<string> {
  const files = await bundleGame(imports, { ...options, minify: false });
  return files.map((file) => (file.type === 'chunk' ? file.code : '')).join('\n');
}

/** Follows the imports of a built file. */
function checkImports(file: string) {
  const code = readFileSync(join(builtFolder(), file), 'utf8');
  for (const [, path = ''] of code.matchAll(/^(?:import|export) (?:.* from )?"(.+)";$/gm)) {
    assert.ok(path.startsWith('./'), `${file} imports "${path}", which needs a bundler.`);
    checkImports(path);
  }
}

/** A function of `./tools` that a game does not use adds nothing to its bundle. */
export async function checkTools() {
  checkImports('tools.js');
  const names = Object.keys(await import(pathToFileURL(TOOLS).href));
  assert.ok(names.length, 'tools.js exports nothing.');

  // What a tool leaves behind when it is imported and not used, it would leave in any game.
  const without = await codeOf(CORE);
  const unused = await codeOf({ ...CORE, 'tools.js': names }, { unused: names, keepFile: TOOLS });
  assert.equal(unused, without, 'tools.js has top-level code that a bundler cannot drop.');

  for (const name of names) {
    const code = await codeOf({ ...CORE, 'tools.js': [name] });
    const held = names.filter((other) => code.includes(`function ${other}(`));
    assert.deepEqual(held, [name], `A game that uses only ${name} gets other tools too.`);
    const hasZip = /\bzipSync\b/.test(code);
    assert.equal(hasZip, name === 'addBugReport', `Only a bug report needs fflate, not ${name}.`);
    if (!hasZip) assert.doesNotMatch(code, /fflate/, `${name} brings a part of fflate.`);
    console.log(`${name}: ${code.length - without.length} characters, unminified`);
  }
  const library = readFileSync(join(builtFolder(), 'tools-fflate.js'), 'utf8');
  assert.match(library, /^\/\*![^]*fflate \d/, "fflate's licence notice is missing.");
}
