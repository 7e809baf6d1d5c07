// `tilde-console/vite` from its sources. No alias applies to what a Vite config itself imports.
export { default } from '../packages/dev/src/vite.ts';
export { findRelays } from '../packages/dev/src/discovery/relays.ts';
