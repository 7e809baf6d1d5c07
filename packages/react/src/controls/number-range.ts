import { clamp } from '../state/clamp';

/** What is known of a number's values. An absent bound is infinite. */
export interface NumberRange {
  min: number;
  max: number;
  /** Its default, which every way of changing it can reach. */
  home: number;
  /** Every value that a control makes is on this grid, or is a bound or the default. */
  step?: number;
  isWhole?: boolean;
  isLog?: boolean;
}

export const isBounded = ({ min, max }: NumberRange) => Number.isFinite(max - min);

/** A line along which equal distances feel equal. */
export interface Axis {
  placeOf(value: number): number;
  valueAt(place: number): number;
}

const LINEAR: Axis = { placeOf: (value) => value, valueAt: (place) => place };

/** The size under which a logarithmic range that takes in zero turns linear. */
export function nearZero({ min, max, home, step, isWhole }: NumberRange): number {
  const sizes = [min, max, home].map(Math.abs).filter((size) => size > 0 && size < Infinity);
  if (sizes.length === 0) sizes.push(1);
  return step ?? (isWhole ? 1 : Math.min(Math.max(...sizes) / 10_000, Math.min(...sizes) / 10));
}

export function axisOf(range: NumberRange): Axis {
  if (!range.isLog) return LINEAR;
  if (range.min > 0) return { placeOf: Math.log, valueAt: Math.exp };
  if (range.max < 0)
    return { placeOf: (value) => -Math.log(-value), valueAt: (place) => -Math.exp(-place) };
  const unit = nearZero(range);
  return {
    placeOf: (value) => Math.asinh(value / unit),
    valueAt: (place) => Math.sinh(place) * unit,
  };
}

/** How much of a slider is filled, from 0 to 1. */
export function fractionOf(value: number, range: NumberRange): number {
  const { placeOf } = axisOf(range);
  const from = placeOf(range.min);
  return (placeOf(clamp(value, range.min, range.max)) - from) / (placeOf(range.max) - from) || 0;
}

/** Where a change starts from. A value that is infinite, or no number, starts from a bound or the default. */
export function startingValue(text: string, { min, max, home }: NumberRange): number {
  const value = clamp(parseFloat(text), min, max);
  return Number.isFinite(value) ? value : home;
}
