import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Alias, build, createServer, preview } from 'vite';
import { builtAliases, builtFolder } from '../../scripts/built-aliases.ts';
import { preactAliases } from '../../scripts/preact-aliases.js';
import { sourceAliases } from '../../scripts/source-aliases.ts';
import { startDashboard } from '../dashboard/server/start.ts';
import { createIssuer } from '../playground/release/issuer.ts';
import { serveRelease } from '../playground/release/serve.ts';

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const loopback = { host: '127.0.0.1', port: 0 };
const common = { logLevel: 'error', mode: 'development' } as const;

/** Names the pages to serve, such as `harness,playground`, for a quick run on the sources. */
const chosenPages = process.env.E2E_PAGES?.split(',');

const ON_PREACT = [
  ...sourceAliases,
  ...preactAliases,
  { find: 'react-dom/server.browser', replacement: at('harness/no-server.ts') },
];

interface Server {
  resolvedUrls: { local: string[] } | null;
  close(): Promise<unknown>;
}

async function serveHarness(alias: Alias[] = builtAliases()) {
  const harness = { ...common, root: at('harness'), resolve: { alias }, build: { minify: false } };
  await build(harness);
  return preview({ ...harness, preview: loopback });
}

/** Each page's server. The tests find its address in `<NAME>_URL`. */
const PAGES: Record<string, () => Promise<Server>> = {
  harness: () => serveHarness(process.env.E2E_PREACT ? ON_PREACT : chosenPages && sourceAliases),
  async games() {
    const alias = chosenPages ? sourceAliases : builtAliases();
    const games = { ...common, root: at('games'), resolve: { alias }, build: { minify: false } };
    await build(games);
    return preview({ ...games, preview: loopback });
  },
  dist: () =>
    preview({ ...common, configFile: false, build: { outDir: builtFolder() }, preview: loopback }),
  async lazy() {
    const alias = {
      '@tilde-console/core': join(builtFolder(), 'core.js'),
      '@tilde-console/react/lazy': join(builtFolder(), 'lazy.js'),
      '@tilde-console/tools': join(builtFolder(), 'tools.js'),
    };
    const game = { ...common, root: at('lazy'), resolve: { alias } };
    await build(game);
    return preview({ ...game, preview: loopback });
  },
  async playground() {
    const server = await createServer({ ...common, root: at('../playground'), server: loopback });
    return server.listen();
  },
  async release() {
    const issuer = await createIssuer();
    process.env.RELEASE_TOKEN = await issuer.sign('cheat');
    return serveRelease(issuer.publicKey, 0);
  },
  async dashboard() {
    const { url, socketUrl, close } = await startDashboard(0);
    process.env.GAME_SOCKET_URL = socketUrl;
    return { resolvedUrls: { local: [url] }, close };
  },
  storybook: () =>
    preview({
      ...common,
      configFile: false,
      root: at('../..'),
      build: { outDir: 'storybook-static' },
      preview: loopback,
    }),
};

/** Serves the pages under test on free ports, and tells the tests where through the environment. */
export async function startServers(names: string[]) {
  // React's development build, for its warnings. Built, since a dev server's inline styles break the policy.
  process.env.NODE_ENV = 'development';
  // The playground's relay keeps its token there, and not among the user's own.
  const stateFolder = mkdtempSync(join(tmpdir(), 'tilde-state-'));
  process.env.TILDE_STATE_DIR = stateFolder;
  const servers: Server[] = [];
  for (const name of names) {
    const serve = PAGES[name];
    if (!serve)
      throw new Error(`There is no page "${name}". Choose from ${Object.keys(PAGES).join(', ')}.`);
    const server = await serve();
    process.env[`${name.toUpperCase()}_URL`] = server.resolvedUrls!.local[0];
    servers.push(server);
  }
  return async () => {
    await Promise.all(servers.map((server) => server.close()));
    rmSync(stateFolder, { recursive: true });
  };
}

export default () => startServers(chosenPages ?? Object.keys(PAGES));
