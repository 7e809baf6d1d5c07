/** An array or a string longer than this is not asked for its keys, which would list every index. */
const MAX_LISTED_LENGTH = 1000;
/** A proxy can make a chain of prototypes that never ends. */
const MAX_PROTOTYPES = 100;

/** A value and its prototypes, nearest first. */
function chainOf(value: unknown): object[] {
  const chain: object[] = [];
  let link: object | null = value === undefined || value === null ? null : Object(value);
  while (link && chain.length < MAX_PROTOTYPES) {
    chain.push(link);
    link = Object.getPrototypeOf(link);
  }
  return chain;
}

function ownNamesOf(holder: object): string[] {
  if (ArrayBuffer.isView(holder)) return [];
  const isIndexed = Array.isArray(holder) || holder instanceof String;
  const length = Object.getOwnPropertyDescriptor(holder, 'length')?.value;
  return isIndexed && length > MAX_LISTED_LENGTH ? ['length'] : Object.getOwnPropertyNames(holder);
}

/** The property that the first of these values has or inherits. A getter is described, never run. */
export function findProperty(values: unknown[], name: string): PropertyDescriptor | undefined {
  const holder = values.flatMap(chainOf).find((link) => Object.hasOwn(link, name));
  return holder && Object.getOwnPropertyDescriptor(holder, name);
}

/** Every property of these values by its name: each one's own in alphabetical order, then those it inherits. */
export function listProperties(values: unknown[]): Map<string, PropertyDescriptor> {
  const chain = values.flatMap(chainOf);
  const properties = new Map<string, PropertyDescriptor>();
  // What every object has comes last, once.
  for (const holder of chain.filter((link, index) => chain.lastIndexOf(link) === index))
    for (const name of ownNamesOf(holder).sort())
      if (!properties.has(name))
        properties.set(name, Object.getOwnPropertyDescriptor(holder, name) ?? {});
  return properties;
}
