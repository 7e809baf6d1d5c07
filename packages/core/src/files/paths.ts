/** The path under the root that a typed name stands for, or `undefined` if it would lead outside. */
export function resolvePath(typed: string): string | undefined {
  if (/^[\\/]|[:\0-\x1f]/.test(typed)) return undefined;
  const parts: string[] = [];
  for (const part of typed.split(/[\\/]/)) {
    if (part === '..') {
      if (!parts.pop()) return undefined;
    } else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/') || undefined;
}

export const hasExtension = (path: string) => /\.[a-z]\w*$/i.test(path);
export const withCfg = (path: string) => (/\.cfg$/i.test(path) ? path : `${path}.cfg`);
