import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build, createLogger, resolveConfig } from 'vite';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { stripPlugin } from './strip-plugin.ts';

let root;
function put(name, content) {
  fs.mkdirSync(dirname(join(root, name)), { recursive: true });
  fs.writeFileSync(join(root, name), content);
}

/** The package with its real exports, whose files only say their names. */
beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tilde-strip-')));
  const { name, exports } = manifest;
  for (const target of Object.values(exports)) {
    const file = target.default ?? target;
    const mark = `'<${file.replace('./dist/', '')}>'`;
    const code = file.endsWith('.css') ? `a { content: ${mark} }` : `console.log(${mark});`;
    put(`node_modules/${name}/${file}`, code);
  }
  put(`node_modules/${name}/package.json`, JSON.stringify({ name, type: 'module', exports }));
  put('index.html', '<script type="module" src="/main.ts"></script>');
});
afterEach(() => {
  fs.rmSync(root, { recursive: true });
  vi.unstubAllEnvs();
});

async function buildGame(mode = 'production') {
  const warnings = [];
  const { output } = await build({
    root,
    mode,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
    plugins: [stripPlugin()],
    build: { write: false, minify: false },
  });
  const code = output.map((file) => file.code ?? file.source).join();
  return { warnings, files: [...new Set(code.match(/(?<=<)[\w-]+\.(js|css)(?=>)/g))].sort() };
}

const importing = (names) => names.map((name) => `import '${name}';`).join('\n');
const OFF_FILES = ['js-vm.js', 'off-core.js', 'off-tools.js', 'off.css', 'off.js', 'remote.js'];

test('every entry that has an off build is built against it', async () => {
  const entries = Object.keys(manifest.exports).filter((entry) => entry.startsWith('./off'));
  put('main.ts', importing(entries.map((entry) => entry.replace('./off', 'tilde-console'))));
  expect((await buildGame()).files).toEqual(
    [...OFF_FILES, 'off-join.js', 'off-standalone.js'].sort(),
  );
});

test('so are the scoped names', async () => {
  const names = ['core', 'core/js-vm', 'react', 'react/styles.css', 'tools', 'remote'];
  put('main.ts', importing(names.map((name) => `@tilde-console/${name}`)));
  expect((await buildGame()).files).toEqual(OFF_FILES);
});

test("so are a worker, a style sheet's import and an inline style sheet", async () => {
  put(
    'main.ts',
    `import './game.css';
    import css from 'tilde-console/styles.css?inline';
    new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: css });`,
  );
  put('game.css', `@import 'tilde-console/styles.css';`);
  put('worker.ts', `import 'tilde-console/core';\ncon.action('jump');`);
  const { files, warnings } = await buildGame();
  expect(files).toEqual(['off-core.js', 'off.css']);
  expect(warnings).toEqual([expect.stringContaining('worker.ts:2 relies on actions')]);
});

test('what the game relies on is warned of, with its file and line', async () => {
  put(
    'index.html',
    `<script type="module">\nimport '/src/a.ts';\ncon.execute('bind w x');</script>`,
  );
  put(
    'src/a.ts',
    `interface Lost {\n  lines: 1;\n}\ncon.cvar('a', 1, { flags: FCVAR.ARCHIVE });\ncon.start({ defaults });`,
  );
  const { warnings } = await buildGame();
  expect(warnings.map((text) => text.split(',')[0])).toEqual([
    '[tilde] index.html:3 relies on binds',
    '[tilde] src/a.ts:4 relies on saved settings',
    '[tilde] src/a.ts:5 relies on a defaults cfg',
  ]);
});

test("a development build, Storybook's and the dev server keep the console", async () => {
  put('main.ts', `import 'tilde-console'; con.action('jump');`);
  const kept = { files: ['index.js'], warnings: [] };
  expect(await buildGame('development')).toEqual(kept);
  const config = { root, configFile: false, mode: 'production', plugins: [stripPlugin()] };
  const { plugins } = await resolveConfig(config, 'serve');
  expect(plugins.map(({ name }) => name)).not.toContain('tilde:strip');
  vi.stubEnv('STORYBOOK', 'true');
  expect(await buildGame()).toEqual(kept);
});
