import type { Binds } from '@tilde-console/core';
import { useEffect } from 'react';
import { attachBinds } from '../page/binds';

/** Sends the keyboard, mouse and wheel to the binds while `live`. Nothing stays held afterwards. */
export function useBinds(binds: Binds, live: boolean) {
  useEffect(() => {
    if (live) return attachBinds(binds);
  }, [binds, live]);
}
