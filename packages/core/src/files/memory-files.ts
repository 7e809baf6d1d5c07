import type { Content } from './source';

const keyOf = (name: string) => name.toLowerCase().replaceAll('\\', '/');

/** Files held in memory, by name. Names ignore letter case. */
export function memoryFiles(initial: Record<string, Content> = {}) {
  const files = new Map<string, { name: string; content: Content }>();
  function write(name: string, content: Content): undefined {
    files.set(keyOf(name), { name, content });
  }
  for (const [name, content] of Object.entries(initial)) write(name, content);
  return {
    read: (name: string) => files.get(keyOf(name))?.content,
    write,
    remove: (name: string) => files.delete(keyOf(name)),
    list: () => [...files.values()].map(({ name }) => name),
  };
}
