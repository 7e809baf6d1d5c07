import { spell } from './literal.ts';
import type { TunedValue } from './messages.ts';
import type { ExposedSite, Site } from './sites.ts';

const member = (key: string) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${spell(key)}]`);

function propertyOf({ kind, name: prefix, object, key }: ExposedSite, name: string): string {
  const keys = kind === 'expose' ? [key!] : name.slice(prefix.length).split('.');
  return object + keys.map(member).join('');
}

/** The code that would give a cvar its value at this place. */
export function lineToPaste(site: Site, { name, type, value }: TunedValue): string | undefined {
  if (value === undefined) return undefined;
  const usualStyle = type === 'color' ? '0x000000' : undefined;
  if (site.kind === 'default') {
    if (site.isProtected) return undefined;
    const [before, after] = site.around;
    return before + spell(value, site.literal?.tokens[0]?.spelling ?? usualStyle) + after;
  }
  const property = propertyOf(site, name);
  const code = spell(value, usualStyle);
  const hasFields = typeof value === 'object' && !Array.isArray(value);
  return hasFields ? `Object.assign(${property}, ${code});` : `${property} = ${code};`;
}
