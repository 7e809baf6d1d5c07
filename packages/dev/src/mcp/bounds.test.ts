import { expect, test } from 'vitest';
import { shorten } from './bounds';

test('a cut leaves no half of a character, for which a strict client refuses the whole reply', () => {
  for (let room = 1; room < 40; room++) expect(shorten('😀'.repeat(40), room)).toMatch(/^(😀)*… /u);
});
