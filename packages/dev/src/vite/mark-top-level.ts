import MagicString from 'magic-string';
import type { ESTree } from 'vite';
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

/** After a `#!` line or a `'use strict'`, which count only while they come first. */
function startOfStatements(code: string, program?: ESTree.Program): number {
  const directive = program?.body.findLast((node) => 'directive' in node && node.directive);
  return directive?.end ?? (code.startsWith('#!') ? code.indexOf('\n') + 1 : 0);
}

/**
 * Makes a module tell the page when its top level starts, waits and ends. Every line keeps its number.
 * `url` is written out, since Vite also transforms classic scripts, which may not use `import.meta`.
 */
export function markTopLevel(code: string, url: string, parse: (code: string) => ESTree.Program) {
  const marked = new MagicString(code);
  const program = /\bawait\b|use strict/.test(code) ? parse(code) : undefined;
  marked.appendLeft(
    startOfStatements(code, program),
    `;var ${RUNNING} = ${HOOKS}?.startModule(${JSON.stringify(url)}) ?? ((_, value) => value);`,
  );
  for (const wait of topLevelAwaits(program)) {
    marked.appendRight(wait.start, `${RUNNING}(true, `);
    marked.appendLeft(wait.start + 'await'.length, ` ${RUNNING}(false,`);
    marked.appendLeft(wait.end, '))');
  }
  marked.append(`\n;${RUNNING}(false);\n`);
  return { code: marked.toString(), map: marked.generateMap({ hires: 'boundary' }).toString() };
}
