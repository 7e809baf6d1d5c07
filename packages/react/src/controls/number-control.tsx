import { useState } from 'react';
import type { ControlProps } from './control';
import { NumberDial } from './number-dial';
import type { NumberRange } from './number-range';
import { TextControl } from './text-control';

interface NumberControlProps extends ControlProps {
  range: NumberRange;
  /** For a part of a vector, which it is coloured by. */
  axis?: string;
}

/** A number to drag or step, which turns into a field to type it. */
export function NumberControl({ range, axis, ...props }: NumberControlProps) {
  // `returning` is after Enter or Escape, when the focus goes back from the field.
  const [mode, setMode] = useState<'showing' | 'typing' | 'returning'>('showing');

  if (mode === 'typing')
    return <TextControl {...props} onDone={(byKey) => setMode(byKey ? 'returning' : 'showing')} />;
  return (
    <NumberDial
      {...props}
      range={range}
      axis={axis}
      takesFocus={mode === 'returning'}
      onType={() => setMode('typing')}
    />
  );
}
