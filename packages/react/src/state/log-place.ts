/** V8 writes `at name (address:line:column)` or leaves out the name. The others write `name@address:line:column`. */
const FRAME = /^(?: +at (?:[^(]*\(|async )?|[^@]*@(?=[\w-]+:|\/))(.+):(\d+):\d+\)?$/;
/** Where code that was evaluated has its caller: `eval at f (address:1:2), <anonymous>`, or `address line 1 > eval`. */
const EVALUATOR = /([^\s(]+)(?::(\d+):\d+\)+, | line (\d+) > )/;
/** A frame may follow a message of several lines. */
const MAX_LINES = 20;
const MAX_FRAME_LENGTH = 1000;

function placeInFrame(line: string): string | undefined {
  const frame = line.length <= MAX_FRAME_LENGTH && FRAME.exec(line);
  if (!frame) return undefined;
  const caller = EVALUATOR.exec(line);
  const address = caller?.[1] ?? frame[1]!;
  const lineNumber = caller?.[2] ?? caller?.[3] ?? frame[2];
  const file = address
    .replace(/[?#].*/, '')
    .split(/[/\\]|, /)
    .at(-1);
  return `${file || '(index)'}:${lineNumber}`;
}

/** The file and line of the first stack frame in a text, such as `level.ts:42`. */
export function placeInStack(text: string): string | undefined {
  for (const line of text.split('\n', MAX_LINES)) {
    const place = placeInFrame(line);
    if (place) return place;
  }
  return undefined;
}
