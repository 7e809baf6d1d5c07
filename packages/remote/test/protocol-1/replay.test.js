// Never edited: see packages/core/test/fixtures/README.md.
// Each end of today's code talks to the recording of the first release's other end.
import { readFileSync } from 'node:fs';
import { connectConsole, serveConsole } from '@tilde-console/remote';
import { expect, onTestFinished, test, vi } from 'vitest';
import { REPLIES, REQUESTS, whyRefused } from './rules';
import { authorize, GAME_NAMES, makeFollower, makeGame, observe, SCENES } from './scenes';

const RECORDING = JSON.parse(
  readFileSync(
    new URL('../../../core/test/fixtures/protocol-1.json', import.meta.url),
    'utf8',
  ).replace(/<(\d+) times (\w)>/g, (_, times, letter) => letter.repeat(times)),
);

const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });
const kindOf = ({ tilde, message }) => message?.type ?? tilde;

/** A port with today's code at one end. The test speaks for the other, which holds it to `rules`. */
function releasedPeer(rules) {
  const listeners = new Set();
  const unclaimed = [];
  const messages = [];
  const refusals = [];
  const names = { ours: undefined, theirs: undefined };

  function postMessage({ tilde, from, to, text }) {
    if (typeof from !== 'string' || (to !== undefined && to !== names.ours)) return;
    names.theirs = from;
    const refusal = tilde === 'data' && whyRefused(rules, text);
    if (refusal) return void refusals.push(refusal);
    const message = tilde === 'data' ? JSON.parse(text) : undefined;
    if (message) messages.push(message);
    unclaimed.push({ tilde, message });
  }

  return {
    messages,
    refusals,
    port: {
      postMessage,
      addEventListener: (_, listener) => listeners.add(listener),
      removeEventListener: (_, listener) => listeners.delete(listener),
    },
    say({ tilde, from, to, message }) {
      names.ours = from;
      const data = { tilde, from, to: to && names.theirs, text: JSON.stringify(message) };
      for (const listener of [...listeners]) listener({ data });
    },
    /** Waits for the next envelope or message of a kind, and gives its message. */
    hear: (kind) =>
      eventually(() => {
        expect(refusals).toEqual([]);
        expect(unclaimed.map(kindOf)).toContain(kind);
        return unclaimed.splice(unclaimed.map(kindOf).indexOf(kind), 1)[0].message;
      }),
  };
}

/** What a released client learns from replies, however they are batched, less what is worded by Tilde. */
function learn(replies) {
  const known = { answers: [], lines: [], printed: [], names: GAME_NAMES.map(() => null) };
  const isError = ({ level, channel }) => level === 'error' && channel !== 'game';
  const content = (entry) => ({ ...entry, id: 0, time: 0, ...(isError(entry) && { text: '' }) });
  const isOfScene = ({ channel, kind }) => channel === 'game' || kind;
  const lines = new Map();
  let resume;

  for (const { type, ...reply } of replies) {
    if (type === 'welcome') {
      known.answers.push({ type, access: reply.access, resumed: reply.resumed });
      known.names.fill(null);
      resume = { id: reply.next, count: 1, ...resume, server: reply.server };
    }
    if (type === 'log') {
      for (const entry of reply.entries) {
        // A released client takes an older id for a line that it has, and a jump for lines missed.
        expect([resume.id - 1, resume.id]).toContain(entry.id);
        lines.set(entry.id, entry);
        resume = { ...resume, id: entry.id + 1, count: entry.count };
      }
    }
    if (type === 'clear') {
      lines.clear();
      resume = { ...resume, id: reply.next };
    }
    if (type === 'names') {
      GAME_NAMES.forEach((name, index) => {
        if (reply.removed.includes(name)) known.names[index] = null;
        const entry = reply.changed.find((changed) => changed.name === name);
        if (entry) known.names[index] = { ...entry, usage: '', locked: !!entry.locked };
      });
    }
    if (type === 'flags')
      known.masks = Object.fromEntries(
        reply.flags.map(({ name, mask }) => [name, /^mine$/i.test(name) ? 'any' : mask]),
      );
    if (type === 'print') known.printed.push(...reply.entries.filter(isOfScene).map(content));
    if (type === 'binds' || type === 'watches') known[type] = reply[type];
    if (type === 'replicated') known.replicated = Object.fromEntries(reply.values);
    if (type === 'started') known.answers.push({ type, ...reply });
    if (type === 'completion') {
      const { from, to, items } = reply.completion;
      const offered = items.map(({ label, insert, kind }) => [label, insert, kind]);
      known.answers.push({ type, text: reply.text, caret: reply.caret, from, to, offered });
    }
    if (type === 'result') known.answers.push({ type, ...reply, errors: reply.errors.length });
    if (type === 'bye') known.answers.push({ type, retry: reply.retry, refused: !!reply.refused });
  }
  known.lines = [...lines.values()].filter(isOfScene).map(content);
  return { known, resume };
}

test('the recording has every message and envelope of protocol 1, and keeps its rules', () => {
  const all = Object.values(RECORDING).flatMap((steps) => steps.flatMap((step) => step.exchange));
  for (const [by, rules] of Object.entries({ client: REQUESTS, server: REPLIES })) {
    const sent = all.flatMap((item) => (item.by === by && item.message) || []);
    expect(new Set(sent.map(({ type }) => type))).toEqual(new Set(Object.keys(rules.types)));
    expect(sent.flatMap((message) => whyRefused(rules, JSON.stringify(message)) ?? [])).toEqual([]);
  }
  expect(new Set(all.map(({ tilde }) => tilde))).toEqual(
    new Set(['seek', 'offer', 'open', 'data', 'close']),
  );
});

test.each(Object.keys(SCENES))("today's server serves a released client: %s", async (token) => {
  const AWAITED = ['offer', 'welcome', 'started', 'result', 'completion', 'pong', 'bye', 'close'];
  const client = releasedPeer(REPLIES);
  const game = makeGame();
  game.serve = () => (game.server = serveConsole(game.con, client.port, { authorize }));
  game.serve();
  onTestFinished(() => game.server.close());
  const recorded = [];

  for (const { title, exchange, peers } of RECORDING[token]) {
    SCENES[token][title].host?.(game);
    for (const item of exchange) {
      const { by, message } = item;
      if (by === 'server') {
        if (message) recorded.push(message);
        if (AWAITED.includes(kindOf(item))) await client.hear(kindOf(item));
      } else if (message?.resume) {
        client.say({ ...item, message: { ...message, resume: learn(client.messages).resume } });
      } else client.say(item);
    }
    await eventually(() => {
      expect(client.refusals, title).toEqual([]);
      expect(learn(client.messages).known, title).toMatchObject(learn(recorded).known);
      const present = game.server.peers.map(({ name, userInfo }) => [name, [...userInfo]]);
      expect(present, title).toEqual(peers);
    });
  }
});

test.each(Object.keys(SCENES))(
  "today's client attaches to a released server: %s",
  async (token) => {
    /** What a released server acts on, for each request that it is owed. */
    const MEANING = {
      seek: () => [],
      open: () => [],
      pong: () => [],
      hello: ({ token, resume }) => [token, resume?.server, resume?.id, resume?.count],
      run: ({ text, echo, editor, file }) => [text, !!echo, !!editor, file],
      cancel: () => [],
      complete: ({ text, caret }) => [text, caret],
      ack: ({ received }) => [received > 0],
      userinfo: ({ values }) => values,
      bye: ({ retry }) => [retry],
    };
    const server = releasedPeer(REQUESTS);
    const follow = makeFollower();
    const remote = connectConsole(server.port, { token, follow });
    onTestFinished(() => remote.close());
    /** Today's id for each recorded one. */
    const ids = new Map();

    for (const { title, exchange, seen, result, suggestions } of RECORDING[token]) {
      const job = SCENES[token][title].user?.(remote);
      for (const item of exchange) {
        const { by, message } = item;
        const kind = kindOf(item);
        if (by === 'server') {
          server.say(
            message?.id ? { ...item, message: { ...message, id: ids.get(message.id) } } : item,
          );
        } else if (MEANING[kind]) {
          const sent = await server.hear(kind);
          expect(MEANING[kind](sent), title).toEqual(MEANING[kind](message));
          if (kind === 'cancel') expect(sent.id).toBe(ids.get(message.id));
          if (kind !== 'run') continue;
          expect(sent.id).toBeGreaterThan(Math.max(0, ...ids.values()));
          ids.set(message.id, sent.id);
        }
      }
      await eventually(() => expect(observe(remote, follow), title).toMatchObject(seen));
      expect(await job, title).toEqual(result);
      if (suggestions) expect(remote.complete('give ')).toMatchObject(suggestions);
    }
    const hellos = server.messages.filter(({ type }) => type === 'hello');
    expect([server.refusals, new Set(hellos.map(({ client }) => client)).size]).toEqual([[], 1]);
  },
);
