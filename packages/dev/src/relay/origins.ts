import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/** As Vite's `server.allowedHosts`: a leading dot takes in subdomains, and `true` every name. */
export type AllowedHosts = readonly string[] | true;

function parse(address: string | undefined): URL | undefined {
  return address && URL.canParse(address) ? new URL(address) : undefined;
}

export const isEncrypted = (request: IncomingMessage) => 'encrypted' in request.socket;

/** The address that the client believes it has reached. */
function hostOf(request: IncomingMessage): URL | undefined {
  const host = request.headers.host ?? request.headers[':authority'];
  if (typeof host !== 'string' || /[@/\\?#]/.test(host)) return undefined;
  return parse(`${isEncrypted(request) ? 'https' : 'http'}://${host}`);
}

const isLocalName = (name: string) => name === 'localhost' || name.endsWith('.localhost');
const isLoopback = (name: string) => isLocalName(name) || /^(127(\.\d+){3}|\[::1])$/.test(name);

const isListed = (name: string, allowed: AllowedHosts) =>
  allowed !== true &&
  allowed.some((each) => (each.startsWith('.') ? `.${name}`.endsWith(each) : name === each));

/**
 * Refuses a name that someone else's DNS could have pointed at this machine. Over TLS the
 * certificate does that, and Vite too lets any name in.
 */
export function hasAllowedHost(request: IncomingMessage, allowed: AllowedHosts): boolean {
  const name = hostOf(request)?.hostname;
  if (!name) return false;
  if (allowed === true || isEncrypted(request)) return true;
  return !!isIP(name.replace(/^\[|]$/g, '')) || isLocalName(name) || isListed(name, allowed);
}

/** Whether no page asks, or one of this very server. It proves nothing of a client that is no browser. */
export function hasOwnOrigin(request: IncomingMessage, allowed: AllowedHosts): boolean {
  if (request.headers.origin === undefined) return true;
  const origin = parse(request.headers.origin);
  const host = hostOf(request);
  if (!origin || !host) return false;
  if (origin.host === host.host) return true;
  // A tunnel may have put this machine's name in the Host.
  const isTunnelled = isLoopback(host.hostname) && !isLoopback(origin.hostname) && !origin.port;
  return isTunnelled && isListed(origin.hostname, allowed);
}

/** Whether a page of this machine asks, on any port. */
export function hasLocalOrigin(request: IncomingMessage): boolean {
  const name = parse(request.headers.origin)?.hostname;
  return !!name && (isLoopback(name) || name === hostOf(request)?.hostname);
}
