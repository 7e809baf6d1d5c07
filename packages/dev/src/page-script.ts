// The classic script that the plugin, or the tag of `tilde serve`, puts in a page. It has no core of
// its own: whichever copy the game uses finds the hook.
import type { TildeConsole } from '@tilde-console/core';
import { PAGE_HOOKS, type PageHooks } from './link/page-hooks.ts';
import { createModules } from './page/modules.ts';
import { createPageConsoles } from './page/page-consoles.ts';

const ON_CREATE = Symbol.for('tilde-console.created');

function start(script: HTMLScriptElement) {
  const joinUrl = script.src.replace(/^http/, 'ws').replace('/join.js', '/join');
  // Only the plugin's tag says that its server has source to save to.
  const saveUrl = script.hasAttribute('data-save') ? new URL('save/', script.src).href : undefined;
  const modules = createModules();
  const consoles = createPageConsoles(joinUrl, modules, saveUrl);
  const expectReload = () => addEventListener('pagehide', consoles.rememberTuning);
  const hooks: PageHooks = {
    startModule(url) {
      consoles.holdTuningOf(url);
      return modules.start(url);
    },
    expectUpdate: consoles.holdTuningOf,
    pruneModules: modules.prune,
    expectReload,
    serverStopped() {
      expectReload();
      consoles.leaveRelay();
    },
  };
  Object.assign(globalThis, { [ON_CREATE]: consoles.add, [Symbol.for(PAGE_HOOKS)]: hooks });

  // The tag may stand after that of `tilde.js`.
  const mounted = (globalThis as { Tilde?: { con?: TildeConsole } }).Tilde?.con;
  if (mounted) consoles.add(mounted, { isDefault: true });
}

// If the tag is there twice, the first stays.
if (!(ON_CREATE in globalThis)) start(document.currentScript as HTMLScriptElement);
