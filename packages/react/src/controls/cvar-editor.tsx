import { FCVAR } from '@tilde-console/core';
import { useDescribed } from '../hooks/use-described';
import { useUi } from '../state/provider';
import { Checkbox } from './checkbox';
import { ColorEditor } from './color-editor';
import { Select } from './select';
import { Slider } from './slider';
import { TextEditor } from './text-editor';
import { VectorEditor } from './vector-editor';

interface CvarEditorProps {
  name: string;
  /** For a screen reader. By default, the cvar's name. */
  label?: string;
}

/** The control that fits a cvar's type. It writes through the gate, as a typed line does. */
export function CvarEditor({ name, label = name }: CvarEditorProps) {
  const { edit, view } = useUi();
  useDescribed(name, (entry) => JSON.stringify(entry));
  const cvar = view.find(name);
  if (cvar?.kind !== 'cvar') return null;
  const { type, min, max, options } = cvar;
  const value = cvar.pending ?? cvar.value!;
  const onCommit = (text: string) => edit(cvar.name, text);
  const attributes = { 'aria-label': label, disabled: !!cvar.locked, title: cvar.locked };
  const control = { ...attributes, value, onCommit };

  if (cvar.flags & FCVAR.PROTECTED)
    return <TextEditor {...control} type="password" placeholder="hidden" value="" />;
  if (type === 'bool') {
    const checked = value === '1';
    return (
      <Checkbox {...attributes} checked={checked} onChange={() => onCommit(checked ? '0' : '1')} />
    );
  }
  if (options) return <Select {...control} options={options} />;

  switch (type) {
    case 'int':
    case 'float': {
      if (min === undefined || max === undefined) return <TextEditor {...control} />;
      const step = cvar.step ?? (type === 'int' ? 1 : undefined);
      return <Slider {...control} min={min} max={max} step={step} />;
    }
    case 'color':
      return <ColorEditor {...control} />;
    case 'vec2':
    case 'vec3':
      return <VectorEditor {...control} />;
    default:
      return <TextEditor {...control} />;
  }
}
