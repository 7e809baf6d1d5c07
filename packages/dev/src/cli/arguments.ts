import { quote } from '@tilde-console/core';

/** The command line itself is wrong. */
export class UsageError extends Error {}

const OPTIONS = {
  game: { value: '<game>', help: 'One of several games: its id, or part of its name or device' },
  url: { value: '<url>', help: "A served console's ws:// address, or a dev server's http:// one" },
  token: { value: '<token>', help: 'Its token. With --url, TILDE_TOKEN is read too.' },
  json: { value: '', help: 'Print JSON' },
  follow: { value: '', help: 'Go on printing, across reloads and restarts' },
  host: { value: '<host>', help: 'The address to listen on. Loopback by default.' },
  port: { value: '<port>', help: 'The port to listen on' },
};
type OptionName = keyof typeof OPTIONS;

const FINDING = ['game', 'url', 'token'] as const;

interface Command {
  /** What it takes beside options, if anything. */
  takes?: string;
  help: string;
  options: readonly OptionName[];
}

/** The prompt is the command without a name. */
const COMMANDS = {
  '': {
    help: 'A prompt, with the live log, completion and history',
    options: [...FINDING, 'json'],
  },
  run: { takes: '<statements>', help: 'Run statements in the game', options: [...FINDING, 'json'] },
  exec: { takes: '<file>', help: 'Run a cfg file of this machine', options: [...FINDING, 'json'] },
  replay: {
    takes: '<file>',
    help: 'Replay a recording of this machine',
    options: [...FINDING, 'json'],
  },
  log: { help: "Print the game's log", options: ['follow', ...FINDING, 'json'] },
  list: { help: 'List the games that are connected', options: ['url', 'token', 'json'] },
  serve: { help: 'Start the relay and its dashboard without Vite', options: ['host', 'port'] },
  mcp: { help: 'Serve MCP on standard input and output, for an agent', options: FINDING },
} satisfies Record<string, Command>;
export type CommandName = keyof typeof COMMANDS;

const SHORT: Record<string, string> = { '-h': '--help', '-v': '--version', '-f': '--follow' };

/** A command line, understood. */
export interface Invocation {
  command: CommandName;
  words: string[];
  /** One that takes no value is the empty text when it is given. */
  options: Partial<Record<OptionName | 'help' | 'version', string>>;
}

const spell = (command: string) => `tilde ${command}`.trim();

function commandNamed(name: string): CommandName {
  if (Object.hasOwn(COMMANDS, name)) return name as CommandName;
  throw new UsageError(
    `There is no command "${name}". To run statements, use "tilde run". See "tilde --help".`,
  );
}

function check({ command, words, options }: Invocation) {
  const { takes, options: allowed }: Command = COMMANDS[command];
  const refuse = (problem: string) => new UsageError(`${problem} See "${spell(command)} --help".`);
  const stray = Object.keys(options).find((name) => !allowed.includes(name as OptionName));
  const hint = command === 'run' ? ' If it is part of a statement, put that in quotes.' : '';
  if (stray) throw refuse(`"${spell(command)}" has no option --${stray}.${hint}`);
  if (takes && !words.length) throw refuse(`"${spell(command)}" needs ${takes}.`);
  const extra = words[takes ? 1 : 0];
  if (command !== 'run' && extra !== undefined) throw refuse(`"${extra}" is one word too many.`);
  const { url, port = '0' } = options;
  if (url !== undefined && !(/^(ws|http)s?:\/\//i.test(url) && URL.canParse(url)))
    throw refuse('--url must be an address that starts with ws://, wss://, http:// or https://.');
  if (!/^\d+$/.test(port) || +port > 65_535) throw refuse('--port must be from 0 to 65535.');
}

/** Not `parseArgs`, to which the statements `-attack` and `speed -9` hold options. */
export function readArguments(argv: readonly string[]): Invocation {
  const rest = [...argv];
  const words: string[] = [];
  const options: Record<string, string> = Object.create(null);
  while (rest.length) {
    const given = rest.shift()!;
    const isStatement = words[0] === 'run' && (given !== '-h' || words.length > 1);
    const word = !isStatement && Object.hasOwn(SHORT, given) ? SHORT[given]! : given;
    const [, name, attached] = /^--([a-z][\w-]*)(?:=([^]*))?$/i.exec(word) ?? [];
    if (word === '--') {
      words.push(...rest.splice(0));
    } else if (name) {
      const placeholder = OPTIONS[name as OptionName]?.value;
      const value = placeholder ? (attached ?? rest.shift()) : '';
      if (value === undefined) throw new UsageError(`--${name} needs a value: ${placeholder}.`);
      if (placeholder === '' && attached !== undefined)
        throw new UsageError(`--${name} takes no value.`);
      options[name] = value;
    } else if (word.startsWith('-') && !isStatement) {
      throw new UsageError(`There is no option ${word}. See "tilde --help".`);
    } else {
      words.push(word);
    }
  }
  if (words[0] === 'help') options.help = words.shift()!;
  const invocation = { command: commandNamed(words.shift() ?? ''), words, options };
  if (!('help' in options || 'version' in options)) check(invocation);
  return invocation;
}

/** `run "speed 9" "god 1"` is two lines, and `run say "two words"` one statement. */
export function statementsOf(words: readonly string[]): string {
  if (words.length === 1 || /\s/.test(words[0]!)) return words.join('\n');
  return words.map((word) => (/\s|^$/.test(word) ? quote(word) : word)).join(' ');
}

const row = (left: string, right: string) => `  ${left.padEnd(24)}${right}`;

export function helpFor(name: CommandName): string {
  const { takes = '', help, options }: Command = COMMANDS[name];
  const commands = Object.entries<Command>(COMMANDS).map(([each, command]) =>
    row(`${spell(each)} ${command.takes ?? ''}`, command.help),
  );
  return [
    `Usage: ${[spell(name || '[command]'), takes, '[options]'].filter(Boolean).join(' ')}`,
    '',
    ...(name ? [`${help}.`] : commands),
    '',
    'Options:',
    ...options.map((each) => row(`--${each} ${OPTIONS[each].value}`, OPTIONS[each].help)),
    row('--help, --version', 'Print this text, or the version'),
    '',
    "In a project's folder, it finds the running dev server by itself.",
    'Exit status: 1 if a statement failed, 2 if no game could be reached, 64 for a wrong option.',
  ].join('\n');
}
