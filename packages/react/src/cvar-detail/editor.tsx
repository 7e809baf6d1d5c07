import { type Description, FCVAR } from '@tilde-console/core';
import { useUi } from '../hooks/provider';
import { Button } from '../theme/button';
import { TextEditor } from './text-editor';

/** A power of ten that gives a slider between 100 and 1,000 stops. */
const stepFor = (span: number) => 10 ** Math.floor(Math.log10(span || 1) - 2);

/** The control that fits a cvar's type. It writes through the gate, as a typed line does. */
export function Editor({ cvar, label = cvar.name }: { cvar: Description; label?: string }) {
  const { edit } = useUi();
  const { name, type, min, max, options } = cvar;
  const value = cvar.pending ?? cvar.value!;
  const write = (text: string) => edit(name, text);
  const common = { 'aria-label': label, disabled: !!cvar.locked, title: cvar.locked };
  const onChange = (event: { target: { value: string } }) => write(event.target.value);
  const text = <TextEditor {...common} value={value} onCommit={write} />;

  if (cvar.flags & FCVAR.PROTECTED)
    return (
      <TextEditor {...common} type="password" placeholder="hidden" value="" onCommit={write} />
    );
  if (type === 'bool') {
    const checked = value === '1';
    return (
      <input
        {...common}
        type="checkbox"
        className="tilde-field tilde-check"
        checked={checked}
        onChange={() => write(checked ? '0' : '1')}
      />
    );
  }
  if (options) {
    return (
      <select {...common} className="tilde-field tilde-grow" value={value} onChange={onChange}>
        {[...new Set([...options, value])].map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    );
  }
  if ((type === 'int' || type === 'float') && min !== undefined && max !== undefined) {
    const step = cvar.step ?? (type === 'int' ? 1 : stepFor(max - min));
    return (
      <span className="tilde-slider tilde-grow" data-value={value}>
        <input
          {...common}
          type="range"
          className="tilde-field"
          {...{ min, max, step, value, onChange }}
        />
      </span>
    );
  }
  if (type === 'color') {
    // The picker has no alpha, so the value's own is kept.
    const pick = (event: { target: { value: string } }) =>
      write(event.target.value + value.slice(7));
    return (
      <>
        <input
          {...common}
          aria-label={`${label} picker`}
          type="color"
          className="tilde-field tilde-color"
          value={value.slice(0, 7)}
          onChange={pick}
        />
        {text}
      </>
    );
  }
  if (type !== 'vec2' && type !== 'vec3') return text;
  const parts = value.split(' ');
  return parts.map((part, axis) => (
    <TextEditor
      key={axis}
      {...common}
      aria-label={`${label} ${'xyz'[axis]}`}
      value={part}
      onCommit={(typed) =>
        write(parts.map((other, index) => (index === axis ? typed : other)).join(' '))
      }
    />
  ));
}

/** Gives a cvar its default. */
export function ResetButton({ cvar, short }: { cvar: Description; short?: boolean }) {
  const { edit } = useUi();
  return (
    <Button
      data-quiet={short}
      aria-label={short ? `Reset ${cvar.name}` : undefined}
      disabled={!!cvar.locked || (short && !cvar.changed && cvar.pending === undefined)}
      onClick={() => edit('reset', cvar.name)}
    >
      {short ? '↺' : 'Reset'}
    </Button>
  );
}
