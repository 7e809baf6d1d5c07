// Which values the keys and the pointer give a number.
import { clamp } from '../state/clamp';
import { axisOf, isBounded, nearZero, type NumberRange } from './number-range';

/** Of a logarithmic number without both bounds: a pixel changes it by this share. */
const LOG_PER_PIXEL = 0.02;
/** A declared step, or a whole number, takes at least this many pixels to move by one. */
const PIXELS_PER_STEP = 4;
/** What arithmetic may be off by, in steps. */
const TOLERANCE = 1e-6;

/** Without the noise that binary fractions leave in the last digits. */
const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

const decadeOf = (size: number) => Number(`1e${Math.floor(Math.log10(size))}`);

const isMultiple = (value: number, unit: number) =>
  Math.abs(value / unit - Math.round(value / unit)) < TOLERANCE;

/** A declared step counts from zero, unless the default shows that it counts from the lower bound. */
function originOf({ min, home, step }: NumberRange): number {
  return step && !isMultiple(home, step) && isMultiple(home - min, step) ? min : 0;
}

function gridPoint(index: number, unit: number, origin: number): number {
  // Tidied at the size of its terms, so that their sum can be exactly zero.
  const decimals = 14 - Math.floor(Math.log10(Math.abs(origin) + Math.abs(index * unit) + unit));
  return Number((origin + index * unit).toFixed(clamp(decimals, 0, 100)));
}

/** A power of ten that suits a number with no declared step, where it is about `size`. */
function naturalUnit(size: number, range: NumberRange): number {
  const { min, max, home, isLog } = range;
  if (isLog) return decadeOf(Math.max(size, nearZero(range))) / 10;
  if (isBounded(range)) return decadeOf(max - min || 1) / 100;
  const decade = decadeOf(Math.max(size, Math.abs(home) || 1));
  return decade < 1 ? decade / 10 : decade / 100;
}

function nextOnGrid(value: number, direction: number, range: NumberRange, fine: boolean): number {
  // By the size just beyond the value, so that a step back across a power of ten undoes a step.
  const natural = naturalUnit(Math.abs(value * (1 + direction * Math.sign(value) * 1e-9)), range);
  const wholeUnit = range.isLog && !fine ? Math.max(1, natural) : 1;
  const unit = range.step ?? (range.isWhole ? wholeUnit : natural / (fine ? 10 : 1));
  const origin = originOf(range);
  const passed = Math.floor((direction * (value - origin)) / unit + TOLERANCE);
  return clamp(gridPoint(direction * (passed + 1), unit, origin), range.min, range.max);
}

/** The value so many steps away. A single step stops at the default. A `speed` under 1 takes finer steps. */
export function stepped(value: number, steps: number, speed: number, range: NumberRange): number {
  const count = Math.abs(steps) * Math.max(1, speed);
  let next = value;
  for (let taken = 0; taken < count; taken++)
    next = nextOnGrid(next, Math.sign(steps), range, speed < 1);
  const passesHome = (value - range.home) * (next - range.home) < 0;
  return count === 1 && passesHome ? range.home : next;
}

/** The number with the fewest digits from `low` to `high`. */
function roundestBetween(low: number, high: number): number {
  if (low <= 0 && high >= 0) return 0;
  const size = Math.max(-low, high);
  for (let unit = decadeOf(size); unit > size * 1e-15; unit /= 10) {
    const found = [unit, unit / 2]
      .map((grid) => tidy(Math.ceil(low / grid) * grid))
      .find((candidate) => candidate <= high);
    if (found !== undefined) return found;
  }
  return low;
}

/** The best of the values that one pixel stands for. */
function chooseBetween(low: number, high: number, range: NumberRange): number {
  const { min, max, home, isWhole } = range;
  const landmark = [min, max, home].find((value) => value >= low && value <= high);
  if (landmark !== undefined) return landmark;

  const roundest = roundestBetween(low, high);
  const unit = range.step ?? (isWhole ? 1 : undefined);
  if (!unit) return roundest;
  const origin = originOf(range);
  return clamp(gridPoint(Math.round((roundest - origin) / unit), unit, origin), min, max);
}

/** How far along the axis a pixel goes. A slider's width is its range. */
function placesPerPixel(from: number, width: number, range: NumberRange): number {
  const { placeOf } = axisOf(range);
  if (isBounded(range)) return (placeOf(range.max) - placeOf(range.min)) / Math.max(1, width);
  if (range.isLog) return LOG_PER_PIXEL;
  if (range.step) return range.step / PIXELS_PER_STEP;
  const natural = naturalUnit(Math.abs(from), range);
  return range.isWhole ? Math.max(natural, 1 / PIXELS_PER_STEP) : natural;
}

/** Starts a drag across a control of some width. The result gives the value after each further move. */
export function startDragging(from: number, width: number, range: NumberRange) {
  const { placeOf, valueAt } = axisOf(range);
  const perPixel = placesPerPixel(from, width, range);
  let place = placeOf(from);

  return (pixels: number, speed: number): number => {
    const pixel = perPixel * speed;
    place = clamp(place + pixels * pixel, placeOf(range.min), placeOf(range.max));
    return chooseBetween(valueAt(place - pixel / 2), valueAt(place + pixel / 2), range);
  };
}
