import {
  type CommandOutput,
  type Disposable,
  FCVAR,
  t,
  type TildeConsole,
} from '@tilde-console/core';
import { type Meter, startMeter } from './meter';

const MODES = ['fps', 'timers', 'none'] as const;
type Mode = (typeof MODES)[number];

/** What `addStats` takes. */
export interface StatsOptions {
  /** What is shown from the start. `'none'` by default. */
  show?: Mode;
  /** The milliseconds that a frame should take. By default, one refresh of the screen. */
  budget?: number;
  /** The milliseconds from which a frame can be a hitch. 50 by default; `Infinity` logs none. */
  hitch?: number;
  /** The flags of `stat`. DEVELOPMENTONLY by default. */
  flags?: number;
}

/** The handle of `addStats`. */
export interface Stats extends Disposable {
  /** Runs `work` and gives its result. While stats are on, its time in each frame is shown as `name`. */
  time<Result>(name: string, work: () => Result): Result;
}

function checkOptions({ show = 'none', budget, hitch }: StatsOptions) {
  const refuse = (name: string, wanted: string, value: unknown) => {
    throw new Error(`addStats: ${name} must be ${wanted}, not ${String(value)}.`);
  };
  if (!MODES.includes(show)) refuse('show', '"fps", "timers" or "none"', show);
  if (budget !== undefined && !(Number.isFinite(budget) && budget > 0))
    refuse('budget', 'milliseconds above 0', budget);
  if (hitch !== undefined && !(hitch > 0)) refuse('hitch', 'milliseconds above 0', hitch);
}

const hasFrames = () => 'requestAnimationFrame' in globalThis;

function printReading(meter: Meter | undefined, out: CommandOutput) {
  if (!meter) return out.info('Stats are off. Run "stat fps" or "stat timers".');
  const reading = meter.read();
  out.emit('stat', reading);
  out.info(`${reading.fps} fps, ${reading.mean} ms of ${reading.budget}, worst ${reading.worst}`);
  for (const { name, depth, mean, worst } of reading.timers)
    out.write({ text: `${'  '.repeat(depth + 1)}${name} ${mean} ms, worst ${worst}` });
}

/** Adds `stat <fps|timers|none>`: frames a second, named timers, and a line in the log for a hitch. */
export function addStats(con: TildeConsole, options: StatsOptions = {}): Stats {
  checkOptions(options);
  const { budget, hitch = 50, flags = FCVAR.DEVELOPMENTONLY } = options;
  const scope = con.toolScope('stats');
  const warn = (text: string) => con.log.write({ text, level: 'warn' });
  let meter: Meter | undefined;

  function show(mode: Mode) {
    if (mode === 'none') {
      meter?.stop();
      meter = undefined;
      return;
    }
    meter ??= startMeter(scope.scope(), { budget, hitch, warn });
    meter.showTimers(mode === 'timers');
  }

  scope.command('stat', {
    help: 'Show frames a second, or timers too. Alone, print them',
    flags,
    args: { mode: t.enum(MODES, { optional: true }) },
    run({ mode }, out) {
      if (!mode) printReading(meter, out);
      else if (mode === 'none' || hasFrames()) show(mode);
      else out.error('There are no frames to measure: this program has no requestAnimationFrame.');
    },
  });
  scope.onDispose(() => show('none'));
  if (options.show && hasFrames()) show(options.show);

  return {
    time: (name, work) => (meter ? meter.time(name, work) : work()),
    dispose: scope.dispose,
  };
}
