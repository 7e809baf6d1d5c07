import type { ESTree } from 'vite';
import {
  lastNameOf,
  type Node,
  propertiesOf,
  type Property,
  stringOf,
  unwrap,
} from '../source/nodes.ts';
import { type Script, visit } from '../source/scripts.ts';
import { type Literal, readLiteral } from './literal.ts';

/** Where the code registers a cvar with a default. */
export interface DefaultSite {
  kind: 'default';
  name: string;
  /** Where the default starts in its file. */
  start: number;
  /** Absent if the default is computed. */
  literal: Literal | undefined;
  isProtected: boolean;
  /** The registration on one line, before and after its default. */
  around: [before: string, after: string];
}

/** Where the code exposes one property, or with `exposeAll` every property under a prefix. */
export interface ExposedSite {
  kind: 'expose' | 'exposeAll';
  /** For `exposeAll`, the prefix. */
  name: string;
  start: number;
  /** The code of the object. */
  object: string;
  key?: string;
}

export type Site = DefaultSite | ExposedSite;

const oneLine = (code: string) => code.replace(/\s*[\r\n]\s*/g, ' ');

/** `holder` is the call or the property that registers the name. */
function defaultSite(script: Script, name: string, holder: Node, initial: Node): DefaultSite {
  const { code, offset } = script;
  const value = unwrap(initial);
  const after = code.slice(value.end, holder.end);
  const head = oneLine(code.slice(holder.start, value.start));
  return {
    kind: 'default',
    name,
    start: offset + value.start,
    literal: readLiteral(value, script),
    isProtected: /\.PROTECTED\b/.test(head + after),
    around: [head, after.replace(/[\r\n][^]*/, '')],
  };
}

/** An item of a `useCvars` schema is a default, or options with the default as `value`. */
function schemaSite(script: Script, name: string, item: Property): DefaultSite {
  const property = propertiesOf(item.value).get('value') ?? item;
  const site = defaultSite(script, name, item, property.value);
  if (property.shorthand) site.around[0] += `${lastNameOf(property.key)}: `;
  return site;
}

function exposedSite(script: Script, kind: ExposedSite['kind'], call: ESTree.CallExpression) {
  const [first, second, third] = call.arguments;
  const name = stringOf(first);
  const key = stringOf(third);
  if (name === undefined || !second || (kind === 'expose' && key === undefined)) return [];
  const { start, end } = unwrap(second);
  const object = oneLine(script.code.slice(start, end));
  return [{ kind, name, start: script.offset + call.start, object, key }];
}

/** The registrations in a script whose names are spelt out. */
export function findSites(script: Script): Site[] {
  const calls: ESTree.CallExpression[] = [];
  const importedNames = new Map<string, string | undefined>();
  const constants = new Map<string, Node | undefined>();
  visit(script, {
    CallExpression: (call) => calls.push(call),
    ImportSpecifier({ local, imported }) {
      importedNames.set(local.name, lastNameOf(imported));
    },
    VariableDeclaration({ kind, declarations }) {
      for (const { id, init } of declarations) {
        if (id.type !== 'Identifier') continue;
        // A name that is declared twice could mean either.
        const isCertain = kind === 'const' && !constants.has(id.name);
        constants.set(id.name, isCertain && init ? init : undefined);
      }
    },
  });

  /** A schema is written in its call, or is a constant of the same script. */
  function schemaOf(argument: Node) {
    const node = unwrap(argument);
    return propertiesOf(node.type === 'Identifier' ? constants.get(node.name) : node);
  }

  function sitesOf(call: ESTree.CallExpression): Site[] {
    const spelt = lastNameOf(call.callee) ?? '';
    const callee = importedNames.get(spelt) ?? spelt;
    const [first, second] = call.arguments;
    if (callee === 'expose' || callee === 'exposeAll') return exposedSite(script, callee, call);
    if (callee === 'useCvars' && first)
      return [...schemaOf(first)].map(([name, item]) => schemaSite(script, name, item));
    const name = callee === 'cvar' ? stringOf(first) : undefined;
    return name !== undefined && second ? [defaultSite(script, name, call, second)] : [];
  }

  // Several calls may share one schema, which is still one place.
  const byStart = new Map(calls.flatMap(sitesOf).map((site) => [site.start, site]));
  return [...byStart.values()];
}
