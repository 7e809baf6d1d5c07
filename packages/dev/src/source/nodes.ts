import type { ESTree } from 'vite';

export type Node = ESTree.Node;
export type Property = Exclude<ESTree.ObjectExpression['properties'][number], ESTree.SpreadElement>;

/** The expression inside parentheses and TypeScript's assertions. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The value of a string, or of a template with nothing to fill in. */
export function stringOf(given: Node | undefined): string | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The last name of `cvar`, `con.cvar` or `con['cvar']`. */
export function lastNameOf(given: Node): string | undefined {
  const node = unwrap(given);
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return undefined;
  return node.computed ? stringOf(node.property) : node.property.name;
}

/** The properties of an object literal whose keys are spelt out. */
export function propertiesOf(given: Node | undefined): Map<string, Property> {
  const node = given && unwrap(given);
  const found = new Map<string, Property>();
  if (node?.type !== 'ObjectExpression') return found;
  for (const property of node.properties) {
    if (property.type !== 'Property') continue;
    const key =
      stringOf(property.key) ?? (property.computed ? undefined : lastNameOf(property.key));
    if (key !== undefined) found.set(key, property);
  }
  return found;
}
