import type { Plugin } from 'vite';
import { pagePlugin } from './vite/page-plugin.ts';
import { relayPlugin } from './vite/relay-plugin.ts';

/**
 * The Vite plugin. Under the dev server, it joins every console of a page to a dashboard and to the
 * `tilde` command, and an edit to a module replaces what that registered. A build has none of it.
 */
export default function tilde(): Plugin[] {
  return [relayPlugin(), pagePlugin()];
}
