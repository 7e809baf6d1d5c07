// What the global `Tilde` has.
export { createJsVm } from '@tilde-console/core/js-vm';
export { serveConsole } from '@tilde-console/remote';
export * from '@tilde-console/tools';
export * from '../packages/react/src/standalone';
