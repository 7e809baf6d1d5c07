import { createFrameTask } from '../platform/frames';
import type { Events } from './events';

/** The `update` event: at most one a frame, and no timer while nobody listens. */
export function createUpdates(events: Events) {
  const task = createFrameTask(() => events.emit('update', undefined));
  return {
    request() {
      if (events.heard('update')) task.request();
    },
    flush: task.flush,
    cancel: task.cancel,
  };
}
