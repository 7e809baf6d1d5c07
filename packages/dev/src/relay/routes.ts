import type { IncomingMessage } from 'node:http';
import { answerTo } from '../discovery/token.ts';
import type { Credentials } from './credentials.ts';
import type { Games } from './games.ts';
import { isEncrypted } from './origins.ts';
import { loadScript, type ScriptName } from './scripts.ts';

export interface Answer {
  /** 200 by default. */
  status?: number;
  /** Plain text by default. */
  type?: string;
  headers?: Record<string, string | string[]>;
  body: string;
}

/** It is asked only once the request's Host and Origin have passed. */
type Route = (request: IncomingMessage, query: URLSearchParams) => Answer | Promise<Answer>;

interface Needs {
  token: string;
  credentials: Credentials;
  games: Games;
  /** The paths that the relay is under. */
  mounts: string[];
}

const UNAUTHORIZED: Answer = {
  status: 401,
  headers: { 'www-authenticate': 'Bearer' },
  body: 'The token was refused.',
};

/** The game's code shares the dashboard's origin, so it must get no handle on the dashboard's window. */
const DASHBOARD_HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'content-security-policy':
    "default-src 'self'; connect-src 'self' ws: wss:; style-src 'self' 'unsafe-inline'; img-src data: blob:; base-uri 'none'; frame-ancestors 'none'",
};

const dashboardPage = (pass: string) => `<!doctype html>
<html lang="en" data-pass="${pass}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>Tilde</title>
<link rel="icon" href="data:,">
<script defer src="dashboard.js"></script>
</html>`;

const json = (value: object): Answer => ({ type: 'application/json', body: JSON.stringify(value) });

const script = (name: ScriptName) => async (): Promise<Answer> => ({
  type: 'text/javascript',
  // A page of another origin may be isolated, and the maps are not served.
  headers: { 'cross-origin-resource-policy': 'cross-origin' },
  body: (await loadScript(name)).replace(/\n\/\/# sourceMappingURL=\S+\s*$/, ''),
});

/** What the relay answers over HTTP, by method and path under `/__tilde/`. */
export function createRoutes({ token, credentials, games, mounts }: Needs): Record<string, Route> {
  const { proof, pass } = credentials;

  function withToken(route: Route): Route {
    return (request, query) => {
      const given = /^Bearer (.*)$/i.exec(request.headers.authorization ?? '')?.[1];
      return credentials.mayDrive(given) ? route(request, query) : UNAUTHORIZED;
    };
  }

  function dashboard(request: IncomingMessage): Answer {
    // A browser says what a request is for only on https and localhost.
    const isNavigation = (request.headers['sec-fetch-dest'] ?? 'document') === 'document';
    const body = dashboardPage(isNavigation && credentials.hasCookie(request) ? pass : '');
    return { type: 'text/html', headers: DASHBOARD_HEADERS, body };
  }

  function pair(request: IncomingMessage): Answer {
    const cookies = mounts.map((path) => credentials.cookieFor(path, isEncrypted(request)));
    return { ...json({ proof, pass }), headers: { 'set-cookie': cookies } };
  }

  return {
    'GET ': dashboard,
    'GET dashboard.js': script('dev-dashboard'),
    'GET join.js': script('dev-page'),
    'GET alive': (_, query) => ({ body: answerTo(query.get('challenge') ?? '', token) }),
    'GET games': withToken(() => json({ games: games.list() })),
    'POST pair': withToken(pair),
  };
}
