export * from '@tilde-console/core';
export { captureConsole, type CaptureOptions } from './capture/capture-console';
export { mountConsole, type MountOptions, type Panel } from './standalone/mount-console';
export type { Theme } from './state/provider';
