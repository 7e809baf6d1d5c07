import { type ArgumentDescription, type ConsoleView, quote } from '@tilde-console/core';
import { type ReactNode, useState } from 'react';
import { ArgumentEditor } from '../controls/argument-editor';
import { Button } from '../controls/button';
import { useDescribed } from '../hooks/use-described';
import { clamp } from '../state/clamp';
import { useUi } from '../state/provider';
import { Failures } from './failures';
import type { Tweak } from './tweak-tree';
import { useOutcome } from './use-outcome';

const ZEROS: Partial<Record<ArgumentDescription['type'], string>> = {
  bool: '0',
  color: '#ffffff',
  vec2: '0 0',
  vec3: '0 0 0',
};

/** What an argument's editor holds until the user changes it. */
function initialText(argument: ArgumentDescription): string {
  const { type, optional, defaultValue, options, min = -Infinity, max = Infinity } = argument;
  if (optional) return defaultValue ?? '';
  if (options) return options[0] ?? '';
  if (type === 'int' || type === 'float') return String(clamp(0, min, max));
  return ZEROS[type] ?? '';
}

/** Arguments go by position, so only empty ones at the end can be left out. */
function withoutEmptyEnd(texts: readonly string[]): string[] {
  return texts.slice(0, texts.map(Boolean).lastIndexOf(true) + 1);
}

/** What a click runs. An action is tapped, or it would be held for ever. */
function statementsFor(view: ConsoleView, name: string, texts: readonly string[]): string {
  const given = withoutEmptyEnd(texts);
  const words = view.find(name)?.rawLine ? given : given.map(quote);
  const call = (command: string) => [command, ...words].join(' ');
  const release = `-${name.slice(1)}`;
  const isAction = name.startsWith('+') && view.find(release);
  return isAction ? `${call(name)}\nwait\n${call(release)}` : call(name);
}

/** A button for a command or an alias, with an editor for each argument. */
export function CommandRow({ tweak, end }: { tweak: Tweak; end: ReactNode }) {
  const { name, label, help } = tweak;
  const { view } = useUi();
  const { errors, run, dismiss } = useOutcome();
  const [chosen, setChosen] = useState<ReadonlyMap<string, string>>(new Map());
  const locked = useDescribed(name, (entry) => entry.locked);
  const argsJson = useDescribed(name, (entry) => JSON.stringify(entry.args));
  const args = JSON.parse(argsJson ?? '[]') as ArgumentDescription[];
  const texts = args.map((argument) => chosen.get(argument.name) ?? initialText(argument));

  return (
    <div data-tilde="tweak" data-name={name}>
      <div className="tilde-tweak">
        <div className="tilde-row tilde-tweak-call">
          <Button
            className="tilde-clip"
            title={locked ?? (help || name)}
            onClick={() => run(statementsFor(view, name, texts))}
          >
            {label}
          </Button>
          {args.map((argument, index) => (
            <span key={argument.name} className="tilde-row" title={argument.name}>
              <ArgumentEditor
                argument={argument}
                label={`${label} ${argument.name}`}
                value={texts[index]!}
                onChange={(text) => setChosen((all) => new Map(all).set(argument.name, text))}
              />
            </span>
          ))}
        </div>
        {end}
      </div>
      <Failures errors={errors} onDismiss={dismiss} />
    </div>
  );
}
