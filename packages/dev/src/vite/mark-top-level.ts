import MagicString from 'magic-string';
import { PAGE_HOOKS } from '../link/page-hooks.ts';

interface SyntaxNode {
  type: string;
  start: number;
  end: number;
}

/** An expression for the page's hooks. A worker has none. */
export const HOOKS = `globalThis[Symbol.for(${JSON.stringify(PAGE_HOOKS)})]`;
const RUNNING = '__tildeRunning';

/** Outer ones first. */
function topLevelAwaits(node: unknown): SyntaxNode[] {
  if (typeof node !== 'object' || !node) return [];
  const { type = '' } = node as Partial<SyntaxNode>;
  if (type.includes('Function')) return [];
  const inner = Object.values(node).flatMap(topLevelAwaits);
  return type === 'AwaitExpression' ? [node as SyntaxNode, ...inner] : inner;
}

/** Makes a module tell the page when its top level starts, waits and ends. Every line keeps its number. */
export function markTopLevel(code: string, parse: (code: string) => unknown) {
  const marked = new MagicString(code);
  const start = code.startsWith('#!') ? code.indexOf('\n') + 1 : 0;
  marked.appendLeft(
    start,
    `var ${RUNNING} = ${HOOKS}?.startModule(import.meta.url) ?? ((_, value) => value);`,
  );
  for (const wait of /\bawait\b/.test(code) ? topLevelAwaits(parse(code)) : []) {
    marked.appendRight(wait.start, `${RUNNING}(true, `);
    marked.appendLeft(wait.start + 'await'.length, ` ${RUNNING}(false,`);
    marked.appendLeft(wait.end, '))');
  }
  marked.append(`\n;${RUNNING}(false);\n`);
  return { code: marked.toString(), map: marked.generateMap({ hires: 'boundary' }).toString() };
}
