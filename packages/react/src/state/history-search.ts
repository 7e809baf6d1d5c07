import type { Completion, ConsoleView, Suggestion } from '@tilde-console/core';

const MAX_ROWS = 50;

/** The history's lines that contain `text`, as suggestions that replace all of it. */
export function searchHistory(history: ConsoleView['history'], text: string): Completion {
  const found = history.search(text);
  const items = found.slice(0, MAX_ROWS).map((line): Suggestion => {
    const from = line.toLowerCase().indexOf(text.toLowerCase());
    return {
      label: line,
      insert: line,
      kind: 'value',
      flags: 0,
      help: '',
      usage: '',
      ranges: [{ from, to: from + text.length }],
    };
  });
  return { from: 0, to: text.length, items, total: found.length };
}
