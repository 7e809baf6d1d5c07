import type { Events } from '../events/events';
import type { Log } from '../log/log';
import type { Define } from './define';

const VISIBILITY_VERBS = [
  ['toggle', 'Open or close'],
  ['show', 'Open'],
  ['hide', 'Close'],
] as const;

export function defineLog(define: Define, { log, events }: { log: Log; events: Events }) {
  define('echo', {
    help: 'Print text',
    usage: '[text…]',
    run: (_, { argv, raw }) => (argv.length === 1 ? argv[0] : raw),
  });
  define('clear', { help: 'Empty the log', local: true, args: {}, run: () => log.clear() });
  for (const [action, verb] of VISIBILITY_VERBS) {
    define(`${action}console`, {
      help: `${verb} the console`,
      local: true,
      args: {},
      run: () => events.emit('visibility', { action }),
    });
  }
}
