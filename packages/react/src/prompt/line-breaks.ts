/** An input cannot hold a line break, so it shows a sign for each. The prompt's state has the real text. */
export const withBreakSigns = (text: string) => text.replaceAll('\n', '⏎');

/** Applies the edit that turned `withBreakSigns(text)` into `edited`, leaving the line breaks around it intact. */
export function applyEdit(text: string, edited: string, caret: number): string {
  const before = withBreakSigns(text);

  // An edit ends at the caret, so only what follows that can be the untouched end.
  const longestSuffix = Math.min(before.length, edited.length - caret);
  let suffix = 0;
  while (suffix < longestSuffix && before.at(-1 - suffix) === edited.at(-1 - suffix)) suffix++;

  const longestPrefix = Math.min(before.length, edited.length) - suffix;
  let prefix = 0;
  while (prefix < longestPrefix && before[prefix] === edited[prefix]) prefix++;

  const inserted = edited.slice(prefix, edited.length - suffix);
  return text.slice(0, prefix) + inserted + text.slice(text.length - suffix);
}
