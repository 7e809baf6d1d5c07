import { MAX_HISTORY, MAX_HISTORY_LENGTH } from '../limits';

/** Longer than anyone types: a paste. */
const LONG_LINE = 1024;

const storedLength = (line: string) => JSON.stringify(line).length;

/** The lines to drop so that a history fits its budget: old pastes first, then the oldest. */
export function overBudget(lines: readonly string[]): string[] {
  const dropped = new Set(lines.slice(0, -MAX_HISTORY));
  const rest = lines.slice(-MAX_HISTORY);
  const olderPastes = rest.slice(0, -1).filter((line) => line.length > LONG_LINE);
  let length = rest.reduce((sum, line) => sum + storedLength(line), 0);
  for (const line of new Set([...olderPastes, ...rest])) {
    if (length <= MAX_HISTORY_LENGTH) break;
    length -= storedLength(line);
    dropped.add(line);
  }
  return [...dropped];
}
