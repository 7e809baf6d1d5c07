import { expect, test } from 'vitest';
import { createConsole } from '../index';

test("the manual's table of built-ins is the registry's", async () => {
  const all = createConsole().list();
  const code = (text) => '`' + (text.trim() || '""').replaceAll('|', '\\|') + '`';
  const table = (kind, heading, cells) => [
    `| ${heading.join(' | ')} |`,
    `|${' --- |'.repeat(heading.length)}`,
    ...all.filter((entry) => entry.kind === kind).map((entry) => `| ${cells(entry).join(' | ')} |`),
  ];
  const page = [
    '# Built-ins\n\nEvery console has these names. [The language](language.md) explains how they work together.\n\n## Commands\n',
    ...table('command', ['Command', 'Does'], ({ name, usage, help }) => [
      code(`${name} ${usage}`),
      help,
    ]),
    '\n## Cvars\n',
    ...table('cvar', ['Cvar', 'Default', 'Meaning'], ({ name, usage, defaultValue, help }) => [
      code(`${name} ${usage}`),
      code(defaultValue),
      help,
    ]),
  ];
  await expect(page.join('\n') + '\n').toMatchFileSnapshot('../../../../docs/builtins.md');
});
