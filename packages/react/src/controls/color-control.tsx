import { useRef, useState } from 'react';
import { useDisplay } from '../hooks/use-display';
import { useBeforePaint, useLatest } from '../hooks/use-latest';
import { listen, together } from '../page/listen';
import { clamp } from '../state/clamp';
import { partOf } from '../state/editable';
import type { ControlProps } from './control';
import { NumberControl } from './number-control';
import { TextControl } from './text-control';

const RGB_LENGTH = '#rrggbb'.length;

/** Whether a colour, as the console writes it, is `#rrggbbaa`. */
export const hasAlpha = (color = '') => color.length > RGB_LENGTH;

const rgbOf = (color: string) => /^#[\da-f]{6}/.exec(color)?.[0] ?? '#000000';
const withRgb = (color: string, rgb: string) => rgb + color.slice(RGB_LENGTH);

function alphaOf(color: string): string {
  const byte = hasAlpha(color) ? parseInt(color.slice(RGB_LENGTH), 16) : 255;
  return String(Number((byte / 255).toFixed(2)));
}

/** What is no number is passed on as it is, for the console to refuse. */
function withAlpha(color: string, alpha: string): string {
  const byte = Math.round(clamp(Number(alpha), 0, 1) * 255);
  if (Number.isNaN(byte) || alpha.trim() === '') return `${rgbOf(color)} ${alpha}`;
  return rgbOf(color) + byte.toString(16).padStart(2, '0');
}

/** The browser's colour picker. All that is chosen while it is open is one drag. */
function Picker({ label, value, disabled, title }: ControlProps) {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const latest = useLatest(value);
  const beforeDrag = useRef<string>(undefined);

  useDisplay(input, value, (element, rgb) => {
    if (beforeDrag.current === undefined && element.value !== rgb) element.value = rgb;
  });

  useBeforePaint(() => {
    if (!input) return;

    function finish(drag?: 'cancel') {
      beforeDrag.current = undefined;
      void latest.current.write(input!.value, drag);
    }

    function move() {
      beforeDrag.current ??= latest.current.read();
      // A picker that is left with Escape goes back to its first colour, and sends no `change`.
      if (input!.value === beforeDrag.current) finish('cancel');
      else void latest.current.write(input!.value, 'move');
    }

    function end() {
      if (beforeDrag.current !== undefined) finish();
    }

    return together(listen(input, { input: move, change: end, blur: end }), end);
  }, [input, latest]);

  return (
    <input
      ref={setInput}
      type="color"
      className="tilde-field tilde-color"
      aria-label={label}
      disabled={disabled}
      title={title}
    />
  );
}

interface ColorControlProps extends ControlProps {
  /** Whether it has a slider for its alpha. */
  translucent: boolean;
  defaultValue?: string;
}

/** A picker, the colour as text, and its alpha. */
export function ColorControl({ translucent, defaultValue = '', ...props }: ColorControlProps) {
  const { label, value } = props;
  return (
    <>
      <Picker {...props} label={`${label} picker`} value={partOf(value, rgbOf, withRgb)} />
      <TextControl {...props} />
      {translucent && (
        <NumberControl
          {...props}
          label={`${label} alpha`}
          axis="alpha"
          value={partOf(value, alphaOf, withAlpha)}
          range={{ min: 0, max: 1, step: 0.01, home: Number(alphaOf(defaultValue)) }}
        />
      )}
    </>
  );
}
