export { mountConsole } from './lazy/mount-console';
export type { MountOptions, Panel } from './standalone/mount-console';
