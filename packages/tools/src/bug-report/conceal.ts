import type { TildeConsole } from '@tilde-console/core';

const CREDENTIALS = /(:\/\/)[^\s/?#@]{1,512}@/g;
/** An address, or a path with a query. A place in a stack trace ends with its line and column. */
const ADDRESS = /:\/\/[^\s"'<>`]+|(?<![^\s"'(=])\/[^\s"'<>`?]{0,512}\?[^\s"'<>`]+/g;
const QUERY = /([?#]).+?((?::\d+:\d+)?\)?)$/;
/** A shorter query or fragment of the page's own is too likely to be in other text too. */
const MIN_OWN_LENGTH = 8;

/** Text without what follows the path of any address: that is where sign-in tokens travel. */
export function withoutQueries(text: string): string {
  const { search = '', hash = '' } = (globalThis.location as Location | undefined) ?? {};
  return [search, hash]
    .filter((own) => own.length >= MIN_OWN_LENGTH)
    .reduce((rest, own) => rest.replaceAll(own.slice(1), '***'), text)
    .replace(CREDENTIALS, '$1***@')
    .replace(ADDRESS, (address) => address.replace(QUERY, '$1***$2'));
}

/** Text as it may leave this machine. */
export const conceal = (con: TildeConsole, text: string) => withoutQueries(con.redact(text));
