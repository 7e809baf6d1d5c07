import type { Plugin } from 'vite';
import { stripPlugin } from './strip/strip-plugin.ts';
import { pagePlugin } from './vite/page-plugin.ts';
import { relayPlugin } from './vite/relay-plugin.ts';
import { createSaving } from './vite/save-plugin.ts';

/** What the plugin takes. */
export interface TildeOptions {
  /** Builds production against `tilde-console/off`, and warns of what the game would miss there. */
  strip?: boolean;
}

/**
 * The Vite plugin. Under the dev server, it joins every console of a page to a dashboard and to the
 * `tilde` command, and an edit to a module replaces what that registered. A build has none of it.
 */
export default function tilde({ strip }: TildeOptions = {}): Plugin[] {
  const saving = createSaving();
  const forDevelopment = [relayPlugin(saving.addRoutes), pagePlugin(), saving.plugin];
  return strip ? [...forDevelopment, stripPlugin()] : forDevelopment;
}
