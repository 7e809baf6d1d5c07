const MAX_LENGTH = 300;
const WITH_PATH = /^(https?|wss?|file|blob):$/;

/** A part without `=` may be a token by itself. */
const maskPart = (part: string) => `${part.slice(0, part.indexOf('=') + 1)}…`;

function describe(url: URL): string {
  // Such an address is its own content.
  if (url.protocol === 'data:') return `data:${/^[\w/+.-]*(?=[;,])/.exec(url.pathname) ?? ''},…`;
  if (!url.host && !WITH_PATH.test(url.protocol)) return `${url.protocol}…`;
  const query = url.search && `?${url.search.slice(1).split('&').map(maskPart).join('&')}`;
  if (url.protocol === 'blob:') return `blob:${url.pathname}`;
  const origin = `${url.protocol}//${url.host}`;
  return (origin === globalThis.location?.origin ? '' : origin) + url.pathname + query;
}

/** An address as it may be logged: without credentials, query values or fragment, or the page's own origin. */
export function safeAddress(address: string): string {
  try {
    const text = describe(
      new URL(address, globalThis.document?.baseURI ?? globalThis.location?.href),
    );
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  } catch {
    return '(an invalid address)';
  }
}

/** A line for the end of a message, from which the pane reads the place as it does from a stack. */
export const frameAt = (address: string, line: number, column: number) =>
  `\n    at ${safeAddress(address)}:${line}:${column}`;
