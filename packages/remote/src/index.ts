export { connectConsole, type ConnectOptions, type RemoteConsole } from './attach/connect-console';
export type { ConsoleServer, Grant, Peer, ServeOptions } from './serve/options';
export { serveConsole } from './serve/serve-console';
export type { Transport } from './transport/transport';
