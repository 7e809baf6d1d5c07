import { startServers } from '../servers.ts';

/** The flows need only the harness. */
export default () => startServers(['harness']);
