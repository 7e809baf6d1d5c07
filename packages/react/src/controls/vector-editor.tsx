import type { ControlProps } from './control';
import { TextEditor } from './text-editor';

const AXIS_NAMES = ['x', 'y', 'z'];

/** A field for each component of a vector. */
export function VectorEditor({ value, onCommit, ...props }: ControlProps) {
  const components = value.split(' ');

  function commitAxis(axis: number, typed: string) {
    const next = [...components];
    next[axis] = typed;
    onCommit(next.join(' '));
  }

  return components.map((component, axis) => (
    <TextEditor
      key={axis}
      {...props}
      aria-label={`${props['aria-label']} ${AXIS_NAMES[axis]}`}
      value={component}
      onCommit={(typed) => commitAxis(axis, typed)}
    />
  ));
}
