// What is said to `obj`, and what it says back. docs/objects.md has the format.
import { type ConsoleView, type Description, quote } from '@tilde-console/core';

export const OBJ = 'tilde.obj';
export const PAGE_SIZE = 100;

/** A field, or with `error` why there is none at a path now. */
export interface FieldFacts {
  error?: string;
  preview?: string;
  opens?: boolean;
  /** With `value`, for a field that a control can show. */
  type?: Description['type'];
  value?: string;
  readOnly?: boolean;
  getter?: 'run' | 'unrun';
}

/** Some of an object's children. A path of `null` stands for the roots. */
export interface PageAddress {
  path: string | null;
  from: number;
}

export interface Page {
  error?: string;
  /** How many children the object has in all. */
  size?: number;
  children?: [step: string, label: string][];
}

export type SearchState = 'searching' | 'done' | 'cut';

export interface Question {
  run?: string;
  read?: string[];
  list?: PageAddress[];
  search?: { id: string; text?: string };
  logged?: { id: number } | { time: number; text: string };
}

export interface Answer {
  run?: FieldFacts;
  read: FieldFacts[];
  list: Page[];
  search?: { found: string[]; state: SearchState };
  logged?: string[];
}

export const encode = (value: unknown) => encodeURIComponent(JSON.stringify(value));

/** Runs `obj` as an editor, for which it prints nothing but errors. */
export async function runObj<Data>(view: ConsoleView, words: string[]) {
  const text = [OBJ, ...words].map(quote).join(' ');
  const { errors, emitted } = await view.execute(text, { editor: true, data: true });
  const data = emitted?.find(({ name }) => name === 'obj')?.data;
  // It is a mask in place of an object if the statement named a secret.
  return { errors, data: typeof data === 'object' ? (data as Data) : undefined };
}

/** The answer, or why there is none. */
export async function ask(view: ConsoleView, question: Question): Promise<Answer | string> {
  const { errors, data } = await runObj<Answer>(view, ['--ask', encode(question)]);
  const isAnswer = Array.isArray(data?.read) && Array.isArray(data.list);
  return isAnswer ? data : (errors[0] ?? 'The answer was too large to send.');
}

/** Whether a question would be answered now, and not wait for a link or be refused at the gate. */
export function canAsk(view: ConsoleView): boolean {
  const command = view.find(OBJ);
  const isLinked = view.status === 'local' || view.status === 'connected';
  return isLinked && !!command && !command.locked;
}
