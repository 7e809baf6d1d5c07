import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entries, SEEDED } from '../../test/setup';
import { createConsole, createLogView } from '../index';

test('a view that is updated in slices shows what a plain filter would, through eviction', () => {
  const query = fc.record({
    filter: fc.constantFrom('', '7', '1,-2', 'odd'),
    hide: fc.boolean(),
    mutedLevels: fc.subarray(['warn']),
    mutedChannels: fc.subarray(['odd']),
  });
  fc.assert(
    fc.property(query, fc.array(fc.nat(5000), { maxLength: 4 }), (query, bursts) => {
      const con = createConsole({ maxLines: 6000 });
      const view = createLogView(con.log, query);
      let line = 0;
      for (const burst of bursts) {
        for (const end = line + burst; line < end; line++) {
          con.log.write({
            text: `n${line}`,
            level: line % 3 ? 'info' : 'warn',
            channel: line % 2 ? 'odd' : '',
          });
        }
        let steps = 0;
        view.update(() => steps++ > 20);
      }
      expect(view.update()).toBe(true);
      const heard = entries(con).filter(
        (entry) =>
          !query.mutedLevels.includes(entry.level) && !query.mutedChannels.includes(entry.channel),
      );
      const matching = heard.filter(
        (entry) => view.filter?.matches(`${entry.channel} ${entry.text}`) ?? true,
      );
      expect(Array.from({ length: view.size }, (_, index) => view.at(index).id)).toEqual(
        (query.hide ? matching : heard).map(({ id }) => id),
      );
      expect(view.matches).toBe(matching.length);
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

test('text between two places is exact, and keeps what eviction left', () => {
  const { log } = createConsole({ maxLines: 3, now: () => 0 });
  const view = createLogView(log);
  for (const text of ['alpha', 'beta', 'gamma']) log.channel('c').info(text);
  const [from, to] = [
    { id: 0, offset: 2 },
    { id: 2, offset: 3 },
  ];
  expect(view.textBetween(to, from)).toBe('pha\n[0.000] c: beta\n[0.000] c: gam');
  log.info('delta');
  expect(view.textBetween(from, to)).toBe('[0.000] c: beta\n[0.000] c: gam');
});

test('matches are walked in both directions, round the ends', () => {
  const { log } = createConsole();
  for (const text of ['x1', 'y', 'x2']) log.info(text);
  const view = createLogView(log, { filter: 'x' });
  view.update();
  expect([
    view.nextMatch(0, 1),
    view.nextMatch(2, 1),
    view.nextMatch(1, -1),
    view.nextMatch(0, -1),
  ]).toEqual([2, 0, 0, 2]);
});
