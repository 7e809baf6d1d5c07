import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

/** What starts the command from its sources. */
export const commandLine = (argv, cwd) => ({
  command: process.execPath,
  args: [
    `--import=${pathToFileURL(createRequire(import.meta.url).resolve('tsx'))}`,
    at('../src/bin.ts'),
    ...argv,
  ],
  cwd,
  env: { ...process.env, TSX_TSCONFIG_PATH: at('../../../tsconfig.json') },
});

/** The official client, connected to `tilde mcp`. */
export async function mcpClient(options, cwd, onerror) {
  const client = new Client({ name: 'test', version: '1' });
  client.onerror = onerror;
  await client.connect(new StdioClientTransport(commandLine(['mcp', ...options], cwd)));
  return client;
}
