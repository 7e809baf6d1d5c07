import type { Snapshot } from './snapshot';

const SEPARATOR = ', ';
const INDENT = '  ';
/** In an outline, what is narrower than this stays on one line. */
const OUTLINE_WIDTH = 80;

/** On one line of about `room` characters. */
export function inline(node: Snapshot, room = Infinity): string {
  if (typeof node === 'string') return node;
  const parts: string[] = [];
  let left = room - node.open.length;
  for (const { label, snapshot } of node.children) {
    if (left <= 0) {
      parts.push('…');
      break;
    }
    const part = label + inline(snapshot, left - label.length);
    parts.push(part);
    left -= part.length + SEPARATOR.length;
  }
  return node.open + parts.join(SEPARATOR) + node.close;
}

/** In full, with a line for each child of whatever is too wide. */
export function outline(node: Snapshot, indent = ''): string {
  const line = inline(node);
  if (typeof node === 'string' || indent.length + line.length < OUTLINE_WIDTH) return line;
  const deeper = indent + INDENT;
  const lines = node.children.map(
    ({ label, snapshot }) => deeper + label + outline(snapshot, deeper),
  );
  return [node.open, ...lines, indent + node.close].join('\n');
}
