import type { Snapshot } from './snapshot';

const SEPARATOR = ', ';
const INDENT = '  ';
/** In an outline, what is narrower than this stays on one line. */
const OUTLINE_WIDTH = 80;

/** On one line of about `room` characters. */
export function inline(node: Snapshot, room = Infinity): string {
  if (typeof node === 'string') return node;
  const { children, labels } = node;
  let text = node.open;
  for (let index = 0; index < children.length; index++) {
    if (index) text += SEPARATOR;
    if (text.length >= room) return `${text}…${node.close}`;
    text += labels?.[index] ?? '';
    text += inline(children[index]!, room - text.length);
  }
  return text + node.close;
}

/** In full, with a line for each child of whatever is too wide. */
export function outline(node: Snapshot, indent = ''): string {
  const line = inline(node);
  const fits = indent.length + line.length < OUTLINE_WIDTH;
  if (typeof node === 'string' || !node.children.length || fits) return line;
  const deeper = indent + INDENT;
  const lines = node.children.map(
    (child, index) => deeper + (node.labels?.[index] ?? '') + outline(child, deeper),
  );
  return [node.open, ...lines, indent + node.close].join('\n');
}
