import type { Completion } from '@tilde-console/core';
import { useMemo } from 'react';
import { useUi } from '../state/provider';
import { useVersion } from './use-live';

/** What `complete` gives, kept fresh as names and values change and as a remote console answers. */
export function useCompletion(text: string, caret?: number): Completion {
  const { view } = useUi();
  const version = useVersion();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for the view's content
  return useMemo(() => view.complete(text, caret), [view, text, caret, version]);
}
