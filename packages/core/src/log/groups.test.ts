import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entries, SEEDED } from '../../test/setup';
import { createConsole, createLogView } from '../index';

const shownBy = (view) => Array.from({ length: view.size }, (_, index) => view.at(index));
const asLogged = (_id, startsFolded) => startsFolded;

test('a group is indented in text, its headings never fold as repeats, and bad fields are dropped', () => {
  const con = createConsole({ now: () => 0 });
  con.log.write({ text: 'level', group: 'open' });
  con.log.write({ text: 'level', group: 'open' });
  con.log.write({ text: 'atlas', channel: 'gfx', depth: 1 });
  con.log.write({ text: 'odd', depth: -1, group: 'ajar' });
  expect(con.log.text()).toBe('[0.000] level\n[0.000] level\n[0.000] │ gfx: atlas\n[0.000] odd');
  expect(con.log.at(-1).group).toBeUndefined();
  con.log.write({ text: 'deep', depth: 1e9 });
  expect(con.log.at(-1).depth).toBe(16);
});

test('a folded group hides its own lines only, until its heading is evicted', () => {
  const { log } = createConsole({ maxLines: 4 });
  const view = createLogView(log, { isFolded: asLogged });
  const texts = () => (view.update(), shownBy(view).map(({ text }) => text));
  log.write({ text: 'heading', group: 'collapsed' });
  log.write({ text: 'first', depth: 1 });
  log.info('between');
  log.write({ text: 'second', depth: 1 });
  expect(texts()).toEqual(['heading', 'between']);
  log.write({ text: 'third', depth: 1 });
  expect(texts()).toEqual(['first', 'between', 'second', 'third']);
});

/** The ids that a query shows, worked out afresh for each line. */
function expectedIds(all, { filter, hide, mutedLevels }) {
  const ids = new Set();
  for (const [index, line] of all.entries()) {
    if (mutedLevels.includes(line.level) || (hide && !line.text.includes(filter))) continue;
    const chain = [line];
    for (const earlier of all.slice(0, index).reverse()) {
      if (earlier.group && (earlier.depth ?? 0) < (chain[0].depth ?? 0)) chain.unshift(earlier);
    }
    for (const { id, group } of chain) {
      ids.add(id);
      if (group === 'collapsed') break;
    }
  }
  return [...ids].sort((a, b) => a - b);
}

test('a view follows nested groups through filters, mutes and eviction', () => {
  const query = fc.record({
    filter: fc.constantFrom('', '1', '7'),
    hide: fc.boolean(),
    mutedLevels: fc.subarray(['info']),
  });
  const step = fc.constantFrom('open', 'collapsed', 'end', 'info', 'warn', 'outside', 'look');
  const steps = fc.array(step, { maxLength: 120, size: 'max' });
  fc.assert(
    fc.property(query, steps, (query, steps) => {
      const con = createConsole({ maxLines: 12 });
      const view = createLogView(con.log, { ...query, isFolded: asLogged });
      let depth = 0;
      for (const [index, step] of [...steps, 'look'].entries()) {
        const text = String(index);
        if (step === 'end') depth = Math.max(0, depth - 1);
        else if (step === 'outside') con.log.warn(text);
        else if (step === 'info' || step === 'warn') con.log.write({ text, level: step, depth });
        else if (step !== 'look' && depth < 10)
          con.log.write({ text, group: step, depth: depth++ });
        if (step !== 'look') continue;
        view.update();
        expect(shownBy(view).map(({ id }) => id)).toEqual(expectedIds(entries(con), query));
      }
    }),
    SEEDED,
  );
});
