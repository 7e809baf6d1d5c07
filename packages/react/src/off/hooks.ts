import type { Completion } from '@tilde-console/core';
import type { LogSnapshot } from '../hooks/use-log';
import { useView } from '../state/view-context';

/** The log, which stays empty. */
export const useLog = (): LogSnapshot => useView().log;

/** No suggestions. The console says so once. */
export const useCompletion = (text: string, caret?: number): Completion =>
  useView().complete(text, caret);
