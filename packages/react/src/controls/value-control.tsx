import type { Description } from '@tilde-console/core';
import { clamp } from '../state/clamp';
import { partOf } from '../state/editable';
import { BoolControl } from './checkbox';
import { ColorControl } from './color-control';
import type { ControlProps } from './control';
import { NumberControl } from './number-control';
import type { NumberRange } from './number-range';
import { SelectControl } from './select-control';
import { TextControl } from './text-control';

/** What a cvar's description and an argument's have in common. */
type Shape = Pick<
  Description,
  'type' | 'min' | 'max' | 'step' | 'scale' | 'options' | 'defaultValue'
>;

interface ValueControlProps extends ControlProps {
  shape: Shape;
  /** For a colour: whether it has an alpha. */
  translucent: boolean;
}

const AXES = { vec2: ['x', 'y'], vec3: ['x', 'y', 'z'] };

function rangeOf(shape: Shape, defaultText: string | undefined): NumberRange {
  const { min = -Infinity, max = Infinity, step, type, scale } = shape;
  const home = Number(defaultText);
  return {
    min,
    max,
    home: clamp(Number.isFinite(home) ? home : 0, min, max),
    step: step && step > 0 ? step : undefined,
    isWhole: type === 'int',
    isLog: scale === 'log',
  };
}

/** A number for each axis. */
function VectorControl({ shape, axes, ...props }: ControlProps & { shape: Shape; axes: string[] }) {
  const partsOf = (text = '') => text.split(' ');

  return axes.map((axis, index) => {
    const pick = (whole: string) => partsOf(whole)[index] || '0';
    const merge = (whole: string, part: string) =>
      axes.map((_, at) => (at === index ? part : partsOf(whole)[at] || '0')).join(' ');
    return (
      <NumberControl
        {...props}
        key={axis}
        axis={axis}
        label={`${props.label} ${axis}`}
        value={partOf(props.value, pick, merge)}
        range={rangeOf(shape, partsOf(shape.defaultValue)[index])}
      />
    );
  });
}

/** The control that fits a type. */
export function ValueControl({ shape, translucent, ...props }: ValueControlProps) {
  const { type, options, defaultValue } = shape;
  if (type === 'bool') return <BoolControl {...props} />;
  if (options) return <SelectControl {...props} options={options} />;

  switch (type) {
    case 'int':
    case 'float':
      return <NumberControl {...props} range={rangeOf(shape, defaultValue)} />;
    case 'color':
      return <ColorControl {...props} translucent={translucent} defaultValue={defaultValue} />;
    case 'vec2':
    case 'vec3':
      return <VectorControl {...props} shape={shape} axes={AXES[type]} />;
    default:
      return <TextControl {...props} />;
  }
}
