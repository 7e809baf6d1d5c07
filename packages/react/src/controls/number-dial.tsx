import { useRef, useState } from 'react';
import { useDisplay } from '../hooks/use-display';
import { useKeys } from '../hooks/use-keys';
import { useBeforePaint, useLatest } from '../hooks/use-latest';
import { dragSideways, type SidewaysDrag } from '../page/drag-sideways';
import { observeSize } from '../page/observe-size';
import { writeAttribute, writeText } from '../page/write';
import type { ControlProps } from './control';
import { fractionOf, isBounded, type NumberRange, startingValue } from './number-range';
import { startDragging, stepped } from './number-steps';
import { shortened } from './number-text';

interface NumberDialProps extends ControlProps {
  range: NumberRange;
  axis?: string;
  takesFocus: boolean;
  /** The user has asked to type. */
  onType(): void;
}

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
/** Of a monospaced character, in ems. */
const CHARACTER_WIDTH = 0.6;

function speedOf({ shiftKey, altKey }: KeyboardEvent | PointerEvent): number {
  if (shiftKey) return 10;
  return altKey ? 0.1 : 1;
}

const ifFinite = (value: number) => (Number.isFinite(value) ? value : undefined);

/** How many characters a dial has room for. Undefined until that is measured. */
function useRoom(dial: HTMLElement | null): number | undefined {
  const [room, setRoom] = useState<number>();
  useBeforePaint(() => {
    if (!dial) return;
    return observeSize(dial, () => {
      const fontSize = parseFloat(getComputedStyle(dial).fontSize);
      setRoom(Math.floor(dial.clientWidth / (fontSize * CHARACTER_WIDTH)));
    });
  }, [dial]);
  return room;
}

function drawDial(
  dial: HTMLElement,
  text: string,
  room: number | undefined,
  { range, placeholder = '' }: NumberDialProps,
) {
  const value = parseFloat(text);
  const isFinite = Number.isFinite(value);
  const shown = shortened(text, room) || placeholder;
  writeAttribute(dial, 'aria-valuenow', isFinite ? text : String(startingValue(text, range)));
  writeAttribute(dial, 'aria-valuetext', isFinite ? undefined : shown);
  const face = dial.firstElementChild!;
  const fill = face.firstElementChild as HTMLElement;
  writeText(face.lastElementChild!, shown);
  if (isBounded(range)) fill.style.width = `${Math.round(fractionOf(value, range) * 1000) / 10}%`;
}

/** A number as it is dragged and stepped: a slider if it has both bounds. */
export function NumberDial(props: NumberDialProps) {
  const { label, value, range, axis, disabled, title, takesFocus, onType } = props;
  const [dial, setDial] = useState<HTMLElement | null>(null);
  const latest = useLatest(props);
  /** During a drag it is shown in place of the value, which the game may be changing too. */
  const dragged = useRef<string>(undefined);
  const drawn = useRef<{ text: string; room?: number; props: NumberDialProps }>(undefined);
  // Only a number that shares its row with others runs short of room.
  const room = useRoom(axis ? dial : null);

  useDisplay(dial, value, (element, current) => {
    const text = dragged.current ?? current;
    const last = drawn.current;
    if (last?.text === text && last.room === room && last.props === props) return;
    drawn.current = { text, room, props };
    drawDial(element, text, room, props);
  });

  useBeforePaint(() => {
    if (takesFocus) dial?.focus({ preventScroll: true });
  }, [dial, takesFocus]);

  useBeforePaint(() => {
    if (!dial || disabled) return;

    function start(): SidewaysDrag {
      const { value, range } = latest.current;
      const before = value.read();
      const valueAfter = startDragging(startingValue(before, range), dial!.offsetWidth, range);

      function finish(text: string | undefined, drag?: 'cancel') {
        if (dragged.current === undefined) return;
        dragged.current = undefined;
        void latest.current.value.write(text!, drag);
      }

      return {
        move(pixels, event) {
          const text = String(valueAfter(pixels, speedOf(event)));
          if (text === (dragged.current ?? before)) return;
          dragged.current = text;
          void latest.current.value.write(text, 'move');
        },
        end: () => finish(dragged.current),
        cancel: () => finish(before, 'cancel'),
      };
    }

    function click({ detail, ctrlKey, metaKey }: MouseEvent, pointerType: string) {
      if (detail > 1 || ctrlKey || metaKey || pointerType === 'touch') latest.current.onType();
    }

    return dragSideways(dial, { start, click });
  }, [dial, disabled, latest]);

  useKeys(dial, (key, event) => {
    if (disabled || key.startsWith('Ctrl+')) return false;
    const steps = KEY_STEPS[event.key];
    const from = startingValue(value.read(), range);
    const end = { Home: range.min, End: range.max }[key];

    if (key === 'Enter') onType();
    else if (steps) void value.write(String(stepped(from, steps, speedOf(event), range)));
    else if (end === undefined) return false;
    else if (Number.isFinite(end)) void value.write(String(end));
    return true;
  });

  return (
    <span
      ref={setDial}
      className="tilde-field tilde-number tilde-grow"
      data-tilde="number"
      data-axis={axis}
      role={isBounded(range) ? 'slider' : 'spinbutton'}
      tabIndex={disabled ? undefined : 0}
      title={title}
      aria-label={label}
      aria-disabled={disabled || undefined}
      aria-valuemin={ifFinite(range.min)}
      aria-valuemax={ifFinite(range.max)}
    >
      <span className="tilde-number-face">
        {isBounded(range) && <span className="tilde-number-fill" />}
        <span />
      </span>
    </span>
  );
}
