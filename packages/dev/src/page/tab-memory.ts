/** A frame shares its tab's storage, so its keys have its path. */
function fullKey(key: string): string {
  const isFrame = globalThis.top !== globalThis.self;
  return `tilde-dev:${isFrame ? globalThis.location?.pathname : ''}:${key}`;
}

/** What this tab noted before it was reloaded. */
export function recall(key: string): string | undefined {
  try {
    return sessionStorage.getItem(fullKey(key)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** With no value, it forgets the key. */
export function remember(key: string, value?: string) {
  try {
    if (value === undefined) sessionStorage.removeItem(fullKey(key));
    else sessionStorage.setItem(fullKey(key), value);
  } catch {
    // A worker, Node and a sandboxed frame have no such storage, and start afresh.
  }
}
