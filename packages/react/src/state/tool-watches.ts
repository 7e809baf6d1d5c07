import type { WatchReading } from '@tilde-console/core';

/** A watch named `tilde.…` carries a tool's data to its own view, and is shown nowhere else. */
export const isPlainWatch = ({ name }: WatchReading) => !name.startsWith('tilde.');
