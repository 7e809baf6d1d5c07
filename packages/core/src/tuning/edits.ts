import { isOutsider, limitedBy, type Peer } from '../access/actor';
import { FCVAR } from '../access/flags';
import type { Archive } from '../cvars/archive';
import type { Changes, Request } from '../cvars/changes';
import type { CvarEntry } from '../cvars/entry';
import { usersChoice } from '../cvars/layers';
import type { Writer } from '../cvars/writer';
import { type Setting, UndoHistory, type UndoStep } from './undo-history';

/** How the changes that some text makes belong together. Without it, each is one step. */
export type Gesture =
  /** `move` is one of a drag's many. The next plain change ends the drag, and `cancel` takes it back. */
  | { kind: 'move' | 'cancel' }
  /** They all make one step. */
  | { kind: 'together'; step: UndoStep }
  /** They walk the history, and are no part of it. */
  | { kind: 'undoing' };

interface Needs {
  changes: Changes;
  writer: Writer;
  archive: Archive;
  /** Hears of a drag that ends without a last change, and calls `end`. */
  onCutShort(cvar: CvarEntry, request: Request, end: () => void): void;
}

interface Drag {
  before: Setting | undefined;
  request: Request;
}

/** `undefined` where it cannot be told, as when a getter throws. */
function settingOf(cvar: CvarEntry): Setting | undefined {
  try {
    const choice = usersChoice(cvar.layers);
    const value = cvar.readIntended();
    if (!choice && cvar.same(value, cvar.usersDefault)) return {};
    return { text: cvar.spec.type.format(value), author: choice?.actor?.author };
  } catch {
    return undefined;
  }
}

/** A user's changes as they see them: drags, and steps to undo. The local user and each peer have their own. */
export function createEdits({ changes, writer, archive, onCutShort }: Needs) {
  const localHistory = new UndoHistory();
  const peerHistories = new WeakMap<Peer, UndoHistory>();
  const drags = new Map<CvarEntry, Drag>();

  function historyOf(peer: Peer | undefined): UndoHistory {
    if (!peer) return localHistory;
    const history = peerHistories.get(peer) ?? new UndoHistory();
    peerHistories.set(peer, history);
    return history;
  }

  function record(cvar: CvarEntry, before: Setting | undefined, request: Request, step?: UndoStep) {
    const { actor, origin } = request;
    const isUsersOwn =
      !actor.defaults && !actor.script && !isOutsider(actor) && origin.kind !== 'timer';
    if (!isUsersOwn || cvar.flags & FCVAR.PROTECTED || archive.isSuspended(cvar)) return;
    const after = settingOf(cvar);
    if (!before || !after) return;
    const textOf = ({ text }: Setting) => text ?? cvar.format(cvar.usersDefault);
    // If a right guess at a secret in the text left no step, that would give it away.
    if (textOf(before) !== textOf(after) || cvar.isSecret(textOf(after)))
      historyOf(actor.peer).record({ name: cvar.name, before, after }, step);
  }

  function endDrag(cvar: CvarEntry) {
    const drag = drags.get(cvar);
    if (!drag) return;
    drags.delete(cvar);
    record(cvar, drag.before, drag.request);
    writer.commit(cvar);
  }

  function cutShort(cvar: CvarEntry) {
    const drag = drags.get(cvar);
    if (drag) onCutShort(cvar, drag.request, () => endDrag(cvar));
  }

  function move(cvar: CvarEntry, text: string | undefined, request: Request) {
    if (!drags.has(cvar)) drags.set(cvar, { before: settingOf(cvar), request });
    writer.deferCommit(cvar);
    changes.request(cvar, text, request);
  }

  /** Makes a drag's last change. If that is refused, the drag ends where it was. */
  function finish(cvar: CvarEntry, text: string | undefined, request: Request) {
    try {
      changes.request(cvar, text, request);
    } finally {
      endDrag(cvar);
    }
  }

  /** Ends a cvar's drag, unless the coming change is a part of it. */
  function makeWay(cvar: CvarEntry, peer: Peer | undefined, gesture?: Gesture) {
    const isOwnDrag = drags.get(cvar)?.request.actor.peer === peer;
    if (!isOwnDrag || gesture?.kind === 'together' || gesture?.kind === 'undoing') cutShort(cvar);
  }

  /** Call `makeWay` first. Throws if the value is refused. */
  function request(cvar: CvarEntry, text: string | undefined, how: Request, gesture?: Gesture) {
    const kind = gesture?.kind;
    if (kind === 'move') return move(cvar, text, how);

    const drag = drags.get(cvar);
    if (drag?.before && kind === 'cancel')
      return finish(cvar, drag.before.text, {
        ...how,
        actor: limitedBy(how.actor, drag.before.author),
      });
    if (drag) return finish(cvar, text, how);

    const before = settingOf(cvar);
    changes.request(cvar, text, how);
    if (kind !== 'undoing')
      record(cvar, before, how, gesture?.kind === 'together' ? gesture.step : undefined);
  }

  return {
    makeWay,
    request,
    historyOf,
    endDrags: () => [...drags.keys()].forEach(cutShort),
    /** Ends the drags of a peer, or of the local user, where they stand. */
    endDragsOf(peer: Peer | undefined) {
      for (const [cvar, drag] of drags) if (drag.request.actor.peer === peer) cutShort(cvar);
    },
  };
}
export type Edits = ReturnType<typeof createEdits>;
