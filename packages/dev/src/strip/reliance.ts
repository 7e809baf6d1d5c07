import type { ESTree } from 'vite';
import { lastNameOf, type Node, propertiesOf, stringOf, unwrap } from '../source/nodes.ts';
import { type Script, visit } from '../source/scripts.ts';

/** What the off build lacks, and a game may be unplayable without. */
export type Feature = 'binds' | 'actions' | 'a defaults cfg' | 'saved settings';

export interface Reliance {
  feature: Feature;
  /** Where it is in its file. */
  start: number;
}

const GIVES_CONSOLE = /^(createConsole|getDefaultConsole|useConsole|scope)$/;
const NAMES_CONSOLE = /^con$|console$|tilde/i;
const ONLY_IN_DEVELOPMENT = /^import\.meta\.(env\.DEV|hot)\b(?![^]*\|\|)(\s*&&[^]*)?$/;
const STATEMENTS: [Feature, RegExp][] = [
  ['binds', /(^|[;\n])\s*bind(toggle)?\s/i],
  ['saved settings', /(^|[;\n])\s*seta\s/i],
];

/** The text of a string, or of a template without what it fills in. */
function textOf(given: Node | undefined): string {
  const node = given && unwrap(given);
  if (node?.type !== 'TemplateLiteral') return stringOf(node) ?? '';
  return node.quasis.map(({ value }) => value.cooked).join('…');
}

/** `onConsole` tells a console's methods from those of the game that have the same everyday name. */
function featuresOf(call: ESTree.CallExpression, onConsole: boolean): Feature[] {
  const [first] = call.arguments;
  const callee = unwrap(call.callee);
  const owner = callee.type === 'MemberExpression' ? lastNameOf(callee.object) : undefined;
  const when = (test: unknown, feature: Feature) => (test ? [feature] : []);
  switch (lastNameOf(callee)) {
    case 'execute':
    case 'submit':
      return STATEMENTS.flatMap(([feature, pattern]) => when(pattern.test(textOf(first)), feature));
    case 'press':
      return when(owner === 'binds', 'binds');
    case 'command':
    case 'useCommand':
      return when(textOf(first).startsWith('+'), 'actions');
    case 'action':
      return when(onConsole, 'actions');
    case 'start': {
      const isUnknown = onConsole && first && unwrap(first).type !== 'ObjectExpression';
      return when(isUnknown || propertiesOf(first).has('defaults'), 'a defaults cfg');
    }
    case 'saveState':
    case 'loadState':
      return when(onConsole, 'saved settings');
    default:
      return [];
  }
}

/** The places where a script uses what the off build lacks, outside code that only development runs. */
export function findReliances(script: Script): Reliance[] {
  const calls: ESTree.CallExpression[] = [];
  const uses: { feature: Feature; node: Node }[] = [];
  const consoles = new Set<string | undefined>();
  const dropped: Node[] = [];

  function noteBranch(test: Node, branch: Node) {
    if (ONLY_IN_DEVELOPMENT.test(script.code.slice(test.start, test.end))) dropped.push(branch);
  }

  function isConsole(given: Node): boolean {
    const node = unwrap(given);
    if (node.type === 'CallExpression') return GIVES_CONSOLE.test(lastNameOf(node.callee) ?? '');
    const name = lastNameOf(node);
    return name !== undefined && (consoles.has(name) || NAMES_CONSOLE.test(name));
  }

  visit(script, {
    IfStatement: ({ test, consequent }) => noteBranch(test, consequent),
    ConditionalExpression: ({ test, consequent }) => noteBranch(test, consequent),
    LogicalExpression({ operator, left, right }) {
      if (operator === '&&') noteBranch(left, right);
    },
    VariableDeclarator({ id, init }) {
      if (init && isConsole(init)) consoles.add(lastNameOf(id));
    },
    CallExpression: (call) => calls.push(call),
    MemberExpression(node) {
      const name = lastNameOf(node) ?? '';
      if (name === 'ARCHIVE') uses.push({ feature: 'saved settings', node });
      if (/^(cvar|expose|exposeAll)$/.test(name)) consoles.add(lastNameOf(node.object));
    },
  });
  for (const call of calls) {
    const callee = unwrap(call.callee);
    const onConsole = callee.type === 'MemberExpression' && isConsole(callee.object);
    for (const feature of featuresOf(call, onConsole)) uses.push({ feature, node: call });
  }
  return uses
    .filter(({ node }) => !dropped.some(({ start, end }) => start <= node.start && node.end <= end))
    .map(({ feature, node }) => ({ feature, start: script.offset + node.start }))
    .sort((a, b) => a.start - b.start);
}
