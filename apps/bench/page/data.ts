const WORDS =
  'entity moved packet target path weapon sound shadow light player render body sleep spawn wave score input camera frame damage'.split(
    ' ',
  );
const SYSTEMS = 'sv cl r mp snd ai net phys ui bot nav mat'.split(' ');

/** The same numbers in every run. */
function randomNumbers() {
  let state = 1;
  return (below: number) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

/** Lets the garbage and the compiling that setting up caused pass, since they are not the subject's. */
export async function settle() {
  (globalThis as { gc?(): void }).gc!();
  await new Promise((resolve) => setTimeout(resolve, 300));
}

export const tag = (index: number) => `#${index}#`;

/** Distinct lines of one length, each a flat string of its own as it would be after any use. */
export function makeLines(first: number, count: number, length = 100): string[] {
  const random = randomNumbers();
  const filler = Array.from({ length: 5000 }, () => WORDS[random(WORDS.length)]).join(' ');
  const line = (index: number) => {
    const from = random(filler.length - length);
    return [tag(index), filler.slice(from, from + length - tag(index).length - 1)].join(' ');
  };
  return Array.from({ length: count }, (_, index) => line(first + index));
}

export function makeNames(count: number): string[] {
  const random = randomNumbers();
  const names = new Set<string>();
  while (names.size < count) {
    names.add(
      [
        SYSTEMS[random(SYSTEMS.length)],
        ...Array.from({ length: 1 + random(3) }, () => WORDS[random(WORDS.length)]),
      ].join('_'),
    );
  }
  return [...names];
}
