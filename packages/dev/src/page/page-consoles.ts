import type { TildeConsole } from '@tilde-console/core';
import { joinConsole, type Joined } from './join-console.ts';
import type { Modules } from './modules.ts';
import { observeRegistrations } from './registrations.ts';
import { recall, remember } from './tab-memory.ts';
import { carryTuning, tuningOf } from './tuning.ts';

/** What core tells of a console that it has made. */
export interface Made {
  storageKey?: string;
  isDefault?: boolean;
}

interface Member {
  con: TildeConsole;
  storageKey: string;
  /** The module whose top level made it. */
  maker: ReturnType<Modules['running']>;
  joined: Joined;
  /** The tuned values of its predecessor whose names have not been registered yet. */
  waiting(): string[];
}

/** Every console of a page, each joined to the relay under a label that is the same after a reload. */
export function createPageConsoles(url: string, modules: Modules, saveUrl?: string) {
  const members = new Map<string, Member>();
  // Taken now, before a game or a capture wraps it.
  const { WebSocket } = globalThis;

  const tuningIn = ({ con, waiting }: Member) => [...waiting(), ...tuningOf(con)];

  /** A module that makes its console makes another after each edit. That one takes the earlier one's place. */
  function labelFor(storageKey: string, maker: Member['maker']): string {
    for (const [label, { storageKey: key, maker: earlier }] of members) {
      const isRemade = maker && earlier?.key === maker.key && earlier.edition !== maker.edition;
      if (isRemade && key === storageKey) return label;
    }
    const plain = storageKey === 'tilde' ? '' : storageKey;
    let label = plain;
    for (let count = 2; members.has(label); count++) label = `${plain} ${count}`.trim();
    return label;
  }

  function inheritedTuning(label: string): string[] {
    const predecessor = members.get(label);
    if (predecessor) return tuningIn(predecessor);
    const remembered = recall(`tuning:${label}`);
    remember(`tuning:${label}`);
    return remembered?.split('\n') ?? [];
  }

  function enrol(con: TildeConsole, storageKey: string, maker: Member['maker']) {
    const label = labelFor(storageKey, maker);
    const { applyDue, waiting } = carryTuning(con, inheritedTuning(label));
    members.get(label)?.joined.dispose();
    const joined = joinConsole(con, { url, WebSocket, label, saveUrl });
    members.set(label, { con, storageKey, maker, joined, waiting });
    con.toolScope().onDispose(() => {
      if (members.get(label)?.con === con) members.delete(label);
    });
    observeRegistrations(con, (dispose) => {
      modules.own(dispose);
      modules.unowned(applyDue);
    });
    applyDue();
  }

  return {
    add(con: TildeConsole, { storageKey = 'tilde', isDefault }: Made) {
      // The default console outlives the module that happened to ask for it first.
      const maker = isDefault ? undefined : modules.running();
      modules.unowned(() => enrol(con, storageKey, maker));
    },

    rememberTuning() {
      for (const [label, member] of members)
        remember(`tuning:${label}`, tuningIn(member).join('\n'));
    },

    leaveRelay: () => members.forEach(({ joined }) => joined.dispose()),
  };
}
