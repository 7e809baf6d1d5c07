import type { Binds } from '@tilde-console/core';
import { useEffect } from 'react';
import { attachBinds } from '../page/binds';
import { useUi } from '../state/provider';

/** Sends the keyboard, mouse and wheel to the binds while `live`. Nothing stays held afterwards. */
export function useBinds(binds: Binds, live: boolean) {
  const { safely } = useUi();
  useEffect(() => {
    if (live) return safely(attachBinds(binds));
  }, [binds, live, safely]);
}
