import type { Events } from '../events/events';
import type { Log } from '../log/log';
import { type Define, LOCAL } from './define';

export function defineLog(define: Define, { log, events }: { log: Log; events: Events }) {
  define(
    'echo',
    'Print text',
    undefined,
    (_, { argv, raw }) => (argv.length === 1 ? argv[0] : raw),
    { usage: '[text…]' },
  );
  define('clear', 'Empty the log', {}, log.clear, LOCAL);
  for (const [action, verb] of [
    ['toggle', 'Open or close'],
    ['show', 'Open'],
    ['hide', 'Close'],
  ] as const) {
    define(
      `${action}console`,
      `${verb} the console`,
      {},
      () => events.emit('visibility', { action }),
      LOCAL,
    );
  }
}
