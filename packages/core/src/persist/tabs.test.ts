import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { mapStorage, SEEDED } from '../../test/setup';
import { createConsole } from '../index';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));

/**
 * Two tabs over storage as Chromium has it. Each reads its own copy, and `send`s its writes to the
 * browser, which orders them. It `receive`s them back, and ignores the other's while its own are out.
 */
function twoTabs() {
  let stored = null;
  let running;
  // Hidden, so that each change is written at once.
  vi.stubGlobal('document', { hidden: true });
  vi.stubGlobal(
    'addEventListener',
    (type, run) => type === 'storage' && running.listeners.add(run),
  );
  vi.stubGlobal('removeEventListener', (_, run) =>
    tabs.forEach((tab) => tab.listeners.delete(run)),
  );

  const tabs = [0, 1].map(() => {
    const outbox = [];
    let [copy, unconfirmed] = [null, 0];
    const storageArea = {
      getItem: () => copy,
      setItem(_, text) {
        if (text === copy) return;
        copy = text;
        unconfirmed++;
        outbox.push(text);
      },
    };
    const tab = {
      con: createConsole({ storage: storageArea }),
      listeners: new Set(),
      inbox: [],
      busy: () => outbox.length + tab.inbox.length,
      async set(name, value) {
        running = tab;
        tab.con.layout.set(name, value);
        await Promise.resolve();
      },
      send() {
        if (!outbox.length) return;
        stored = outbox.shift();
        for (const { inbox } of tabs) inbox.push([tab, stored]);
      },
      receive() {
        const [from, newValue] = tab.inbox.shift() ?? [];
        if (from === tab) unconfirmed--;
        else if (from) {
          if (!unconfirmed) copy = newValue;
          running = tab;
          for (const run of [...tab.listeners]) run({ key: 'tilde', newValue, storageArea });
        }
      },
    };
    return tab;
  });

  function settle() {
    for (let round = 0; tabs.some((tab) => tab.busy()); round++) {
      if (round > 1000) throw new Error('The tabs never stop writing.');
      for (const tab of tabs) tab.send();
      for (const tab of tabs) tab.receive();
    }
    return JSON.parse(stored)?.layout ?? {};
  }
  return { tabs, settle };
}

test('a tab that buries a write which it had not seen brings it back', async () => {
  const { tabs, settle } = twoTabs();
  await tabs[0].set('a', 1);
  await tabs[1].set('b', 2);
  await tabs[1].set('c', 3);
  expect(settle()).toEqual({ a: 1, b: 2, c: 3 });
});

test('a tab does not redo a change that the other saw and undid', async () => {
  const { tabs, settle } = twoTabs();
  await tabs[0].set('a', 1);
  settle();
  await tabs[1].set('a', 2);
  expect(settle()).toEqual({ a: 2 });
  await tabs[0].set('b', 1);
  expect(settle()).toEqual({ a: 2, b: 1 });
});

test('an idle tab listens to nothing, and its old changes do not beat a buried one', async () => {
  const { tabs, settle } = twoTabs();
  await tabs[1].set('a', 1);
  settle();
  vi.runAllTimers();
  expect(tabs[1].listeners.size).toBe(0);
  await tabs[0].set('a', 2);
  await tabs[1].set('b', 1);
  expect(settle()).toEqual({ a: 2, b: 1 });
});

test.each(['flush', 'dispose'])('%s leaves no listener or timer', async (end) => {
  const [tab] = twoTabs().tabs;
  await tab.set('a', 1);
  await tab.con.execute('host_writeconfig');
  expect([tab.listeners.size, vi.getTimerCount()]).toEqual([2, 2]);
  tab.con[end]();
  expect([tab.listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
});

test('an event of another key or another storage changes nothing', async () => {
  const page = new EventTarget();
  vi.stubGlobal('document', { hidden: false });
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  const storage = mapStorage();
  const con = createConsole({ storage });
  con.layout.set('a', 1);
  await Promise.resolve();
  const layouts = [
    { key: 'other', storageArea: storage },
    { key: 'tilde', storageArea: mapStorage() },
    { key: 'tilde', storageArea: null },
    { key: 'tilde', storageArea: storage },
  ].map((event) => {
    const newValue = '{"version":1,"layout":{"b":2}}';
    page.dispatchEvent(Object.assign(new Event('storage'), event, { newValue }));
    return JSON.parse(storage.getItem('tilde')).layout;
  });
  expect(layouts).toEqual([{ a: 1 }, { a: 1 }, { a: 1 }, { a: 1, b: 2 }]);
});

test('writes that cross unseen are all kept, in whatever order they and their repairs arrive', async () => {
  const steps = (...actions) =>
    fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...actions), fc.nat(3)), {
      maxLength: 20,
      size: 'max',
    });
  const round = fc.tuple(steps('set', 'send'), steps('send', 'receive'));
  await fc.assert(
    fc.asyncProperty(fc.array(round, { maxLength: 3 }), async (rounds) => {
      const { tabs, settle } = twoTabs();
      const wanted = {};
      let value = 0;
      for (const parts of rounds) {
        for (const [tab, action, entry] of parts.flat()) {
          const name = `${tab}:${entry}`;
          if (action === 'set') wanted[name] = ++value;
          await tabs[tab][action](name, value);
        }
        expect(settle()).toEqual(wanted);
      }
    }),
    SEEDED,
  );
});
