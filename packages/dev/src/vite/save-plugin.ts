import type { IncomingMessage } from 'node:http';
import type { Plugin, ViteDevServer } from 'vite';
import type { Relay } from '../relay/create-relay.ts';
import type { Answer } from '../relay/routes.ts';
import { saveDefaults } from '../save/save-defaults.ts';

const MAX_BODY = 4 * 1024 * 1024;
/** How long an update waits for a page that never says it is done. */
const HOLD_MS = 10_000;

const NOT_PAIRED: Answer = {
  status: 401,
  body: 'this browser is not paired. Open the Tilde link that the dev server printed, once, in this browser. Or send save_defaults itself, not an alias, from the dashboard or with tilde run.',
};

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY) chunks.push(chunk);
  }
  if (size > MAX_BODY) throw new Error('The values are too large. Name fewer at a time.');
  return JSON.parse(Buffer.concat(chunks).toString());
}

/** Saving to source. `addRoutes` puts it on a server's relay. */
export function createSaving() {
  /** A page's classic scripts are in no module graph. */
  const pages = new Set<string>();
  /** A write reloads the page, which must first pass the outcome on to whoever asked. */
  let hold: { ended: Promise<void>; end(): void } | undefined;

  function holdUpdates() {
    hold?.end();
    let end = () => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    setTimeout(end, HOLD_MS).unref();
    hold = { ended, end };
  }

  function addRoutes(relay: Relay, { config, environments }: ViteDevServer) {
    async function save(request: IncomingMessage, write: boolean): Promise<Answer> {
      if (!relay.takeSavePermit(request, write) && !relay.isPaired(request)) return NOT_PAIRED;
      try {
        const values = await readJson(request);
        const files = [...pages, ...environments.client.moduleGraph.fileToModulesMap.keys()];
        const report = saveDefaults({ root: config.root, files }, { write, values });
        if (write && report.changes.length > 0) holdUpdates();
        return { type: 'application/json', body: JSON.stringify(report) };
      } catch (error) {
        return { status: 400, body: (error as Error).message };
      }
    }
    relay.routes['POST save/list'] = (request) => save(request, false);
    relay.routes['POST save/write'] = (request) => save(request, true);
    relay.routes['POST save/done'] = () => {
      hold?.end();
      return { body: '' };
    };
  }

  const plugin: Plugin = {
    name: 'tilde:save',
    apply: 'serve',
    transformIndexHtml(_html, { filename }) {
      pages.add(filename);
    },
    hotUpdate: { order: 'pre', handler: () => hold?.ended },
  };
  return { plugin, addRoutes };
}
