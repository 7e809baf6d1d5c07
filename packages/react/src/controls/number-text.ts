const SHOWN_DIGITS = 6;

function withShortFraction(text: string, value: number): string {
  if (text.length <= SHOWN_DIGITS + 1 || !text.includes('.')) return text;
  const isLarge = Math.abs(value) >= 10 ** SHOWN_DIGITS;
  return String(isLarge ? Math.round(value) : Number(value.toPrecision(SHOWN_DIGITS)));
}

/** A number as a dial shows it, rounded to fit `room` characters. The field to type in has every digit. */
export function shortened(text: string, room = Infinity): string {
  const value = Number(text);
  if (!Number.isFinite(value)) return text;
  const usual = withShortFraction(text, value);
  if (usual.length <= room) return usual;

  for (let digits = SHOWN_DIGITS; digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    const forms = [String(rounded), rounded.toExponential().replace('+', '')];
    const fitting = forms.find((form) => form.length <= room);
    if (fitting) return fitting;
  }
  return usual;
}
