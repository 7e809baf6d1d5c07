/** A stick must pass the first to count as a pressed key, and fall under the second to be released. */
const PRESS_AT = 0.5;
const RELEASE_AT = 0.35;
/** Amounts are hundredths, which are short and exact as text. */
const STEPS = 100;
/** Of a step. Over a half, so that a stick which trembles between two steps stays on one. */
const LEAST_MOVE = 0.75;

export const countsAsPress = (amount: number, wasPressed: boolean) =>
  amount > (wasPressed ? RELEASE_AT : PRESS_AT);

/** A device's amount as actions get it: 0 inside the dead zone, and from there up to 1. */
export function shapeAmount(raw: number, deadZone: number, previous: number): number {
  if (!(raw > deadZone)) return 0;
  if (raw >= 1) return 1;
  const steps = ((raw - deadZone) / (1 - deadZone)) * STEPS;
  return Math.abs(steps - previous * STEPS) < LEAST_MOVE ? previous : Math.round(steps) / STEPS;
}
