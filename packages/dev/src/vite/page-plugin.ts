import type { DevEnvironment, Plugin, ResolvedConfig } from 'vite';
import { HOOKS, markTopLevel } from './mark-top-level.ts';

const EVENTS_ID = '/@tilde/events';

/** Passes Vite's events on to the page's script, which is no module and so cannot hear them. */
const EVENTS_MODULE = `
const hooks = ${HOOKS};
let isLeaving = false;
addEventListener('beforeunload', () => { isLeaving = true; });
import.meta.hot?.on('vite:beforeFullReload', () => hooks?.expectReload());
import.meta.hot?.on('vite:ws:disconnect', () => isLeaving || hooks?.serverStopped());
import.meta.hot?.on('vite:beforeUpdate', ({ updates }) => {
  for (const { acceptedPath } of updates) hooks?.expectUpdate(acceptedPath);
});
import.meta.hot?.on('vite:beforePrune', ({ paths }) => hooks?.pruneModules(paths));
`;

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)($|\?)/;
const NOT_THE_GAME = /^\0|\/node_modules\/|\/vite\/dist\/client\/|[?&](worker_file|raw|url)\b/;

/** Whether it serves a game. Vitest and Storybook load the project's config too, and get no relay. */
export const servesGame = ({ command, server, plugins }: ResolvedConfig) =>
  command === 'serve' &&
  !server.middlewareMode &&
  !plugins.some(({ name }) => /^(vitest|storybook)\b/.test(name));

/** Puts the page's script before the game's, and has each of the game's modules report to it. */
export function pagePlugin(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'tilde:page',
    apply: 'serve',
    // After the compilers, so that what it reads is JavaScript.
    enforce: 'post',
    configResolved(resolved) {
      config = resolved;
    },
    resolveId: (id) => (id === EVENTS_ID ? id : undefined),
    load: (id) => (id === EVENTS_ID ? EVENTS_MODULE : undefined),

    transformIndexHtml() {
      if (!servesGame(config)) return undefined;
      return [
        { src: `${config.base}__tilde/join.js`, 'data-save': true },
        { src: config.base + EVENTS_ID.slice(1), type: 'module' },
      ].map((attrs) => ({ tag: 'script', attrs, injectTo: 'head-prepend' }));
    },

    transform(code, id, options) {
      const isGameModule = SCRIPT.test(id) && !NOT_THE_GAME.test(id) && !options?.ssr;
      if (!isGameModule || id.startsWith(config.cacheDir) || !servesGame(config)) return undefined;
      const { moduleGraph } = this.environment as DevEnvironment;
      const url = moduleGraph.getModuleById(id)?.url ?? id;
      try {
        return markTopLevel(code, url, (text) => this.parse(text));
      } catch {
        // Vite and the browser report a syntax error better than we could.
        return undefined;
      }
    },
  };
}
