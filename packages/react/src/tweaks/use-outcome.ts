import type { ExecuteOptions } from '@tilde-console/core';
import { useState } from 'react';
import { useUi } from '../state/provider';

/** Runs statements as an editor does, and keeps why the last one failed. */
export function useOutcome() {
  const { view } = useUi();
  const [errors, setErrors] = useState<readonly string[]>([]);
  async function run(text: string, options?: ExecuteOptions) {
    const result = await view.execute(text, { ...options, editor: true });
    setErrors(result.errors);
    return result;
  }
  return { errors, run, dismiss: () => setErrors([]) };
}
