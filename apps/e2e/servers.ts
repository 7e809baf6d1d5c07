import { fileURLToPath } from 'node:url';
import { build, createServer, preview } from 'vite';
import { builtAliases } from '../../scripts/built-aliases.ts';
import { startDashboard } from '../dashboard/server/start.ts';
import { createIssuer } from '../playground/release/issuer.ts';
import { serveRelease } from '../playground/release/serve.ts';

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const loopback = { host: '127.0.0.1', port: 0 };

export async function serveHarness() {
  const harness = {
    logLevel: 'error',
    mode: 'development',
    root: at('harness'),
    resolve: { alias: builtAliases() },
    build: { minify: false },
  } as const;
  await build(harness);
  return preview({ ...harness, preview: loopback });
}

/** Serves the pages under test on free ports, and tells the tests where through the environment. */
export default async function startServers() {
  // React's development build, for its warnings. Built, since a dev server's inline styles break the policy.
  process.env.NODE_ENV = 'development';
  const common = { logLevel: 'error', mode: 'development' } as const;

  const issuer = await createIssuer();
  const dashboard = await startDashboard(0);
  Object.assign(process.env, {
    RELEASE_TOKEN: await issuer.sign('cheat'),
    DASHBOARD_URL: dashboard.url,
    GAME_SOCKET_URL: dashboard.socketUrl,
  });

  const servers = {
    RELEASE_URL: await serveRelease(issuer.publicKey, 0),
    HARNESS_URL: await serveHarness(),
    PLAYGROUND_URL: await (
      await createServer({ ...common, root: at('../playground'), server: loopback })
    ).listen(),
    STORYBOOK_URL: await preview({
      ...common,
      configFile: false,
      root: at('../..'),
      build: { outDir: 'storybook-static' },
      preview: loopback,
    }),
  };
  for (const [name, server] of Object.entries(servers))
    process.env[name] = server.resolvedUrls!.local[0];
  return () => Promise.all([dashboard, ...Object.values(servers)].map((server) => server.close()));
}
