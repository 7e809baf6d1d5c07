import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

/** Serves the playground as a release build that trusts a public key. */
export async function serveRelease(publicKey: string, port: number) {
  const server = await createServer({
    root: fileURLToPath(new URL('..', import.meta.url)),
    cacheDir: 'node_modules/.vite-release',
    define: { 'import.meta.env.VITE_PUBLIC_KEY': JSON.stringify(publicKey) },
    server: { host: '127.0.0.1', port },
    logLevel: 'error',
  });
  return server.listen();
}
