import { scrubbedMessageOf } from '../access/scrub';
import { createListeners, type Report } from '../platform/listeners';

export type Subscriber = (value: unknown, previous: unknown) => unknown;

export interface Subscribers {
  add(subscriber: Subscriber): () => void;
  call(value: unknown, previous: unknown): void;
}

interface Heard {
  readonly name: string;
  readonly value: unknown;
  secretsAmong(...values: unknown[]): string[];
}

/** The `onChange` and the subscribers of one registration. What they throw is reported without the cvar's secrets. */
export function createSubscribers(cvar: Heard, report: Report): Subscribers {
  let lastHeard: unknown[] = [];
  const listeners = createListeners<[unknown, unknown]>(
    (error) => {
      const secrets = cvar.secretsAmong(...lastHeard);
      report(`A listener of ${cvar.name}`, scrubbedMessageOf(error, secrets));
    },
    // A listener may set the cvar again, and the rest have then heard the newer value.
    (value) => cvar.value === value,
  );
  return {
    add: listeners.add,
    call(value, previous) {
      lastHeard = [value, previous];
      listeners.call(value, previous);
    },
  };
}
