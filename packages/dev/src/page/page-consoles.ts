import type { TildeConsole } from '@tilde-console/core';
import { joinConsole, type Joined } from './join-console.ts';
import type { Modules } from './modules.ts';
import { observeRegistrations } from './registrations.ts';
import { recall, remember } from './tab-memory.ts';
import { carryTuning, type Tuned, tuningOf } from './tuning.ts';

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
  /** Tuned values that wait for their names to be registered. */
  carried: ReturnType<typeof carryTuning>;
  /** Its maker runs again. Even once it is disposed of, it keeps its label and tuning for a successor. */
  isOutgoing?: boolean;
}

/** Every console of a page, each joined to the relay under a label that is the same after a reload. */
export function createPageConsoles(url: string, modules: Modules, saveUrl?: string) {
  const members = new Map<string, Member>();
  // Taken now, before a game or a capture wraps it.
  const { WebSocket } = globalThis;

  const tuningIn = ({ con, carried }: Member) => [...carried.waiting(), ...tuningOf(con)];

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

  function inheritedTuning(label: string): Tuned[] {
    const predecessor = members.get(label);
    if (predecessor) return tuningIn(predecessor);
    const remembered = recall(`tuning:${label}`);
    remember(`tuning:${label}`);
    return JSON.parse(remembered ?? '[]') as Tuned[];
  }

  function enrol(con: TildeConsole, storageKey: string, maker: Member['maker']) {
    const label = labelFor(storageKey, maker);
    const carried = carryTuning(con, inheritedTuning(label));
    members.get(label)?.joined.dispose();
    const joined = joinConsole(con, { url, WebSocket, label, saveUrl });
    members.set(label, { con, storageKey, maker, joined, carried });
    con.toolScope().onDispose(() => {
      const member = members.get(label);
      if (member?.con === con && !member.isOutgoing) members.delete(label);
    });
    observeRegistrations(con, (dispose) => {
      modules.own(dispose);
      modules.unowned(carried.applyDue);
    });
    carried.applyDue();
  }

  return {
    add(con: TildeConsole, { storageKey = 'tilde', isDefault }: Made) {
      // The default console outlives the module that happened to ask for it first.
      const maker = isDefault ? undefined : modules.running();
      modules.unowned(() => enrol(con, storageKey, maker));
    },

    /** A module is about to run again, and may make a successor to a console of its own. */
    holdTuningOf(moduleUrl: string) {
      for (const member of members.values()) {
        if (member.maker?.key !== moduleUrl) continue;
        member.carried.hold();
        member.isOutgoing = true;
      }
    },

    rememberTuning() {
      for (const [label, member] of members)
        remember(`tuning:${label}`, JSON.stringify(tuningIn(member)));
    },

    leaveRelay: () => members.forEach(({ joined }) => joined.dispose()),
  };
}
