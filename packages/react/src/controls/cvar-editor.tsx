import { type Description, FCVAR } from '@tilde-console/core';
import { memo, useCallback, useMemo, useState } from 'react';
import { useDescribed } from '../hooks/use-described';
import { cvarValue } from '../state/cvar-value';
import { useUi } from '../state/provider';
import { hasAlpha } from './color-control';
import { Refusal } from './refusal';
import { TextControl } from './text-control';
import { ValueControl } from './value-control';

interface CvarEditorProps {
  name: string;
  /** For a screen reader. By default, the cvar's label, or else its name. */
  label?: string;
}

const isTranslucent = ({ type, value, defaultValue }: Description) =>
  type === 'color' && (hasAlpha(value) || hasAlpha(defaultValue));

/** All that decides which control a cvar has. Its value is no part of that, and causes no render. */
function formOf(cvar: Description): string {
  const { type, flags, label, locked, unreadable, defaultValue, min, max, step, scale } = cvar;
  const facts = [type, flags, label, locked, unreadable, defaultValue, min, max, step, scale];
  return [...facts, isTranslucent(cvar), ...(cvar.options ?? [])].join('\n');
}

/** The control that fits a cvar. It keeps itself up to date, and writes through the gate, as a typed line does. */
export const CvarEditor = memo(function CvarEditor(props: CvarEditorProps) {
  // A drag, a draft and a refusal belong to one name.
  return <EditorOfOneCvar key={props.name} {...props} />;
});

function EditorOfOneCvar({ name, label }: CvarEditorProps) {
  const ui = useUi();
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [refusal, setRefusal] = useState<string>();
  const dismiss = useCallback(() => setRefusal(undefined), []);
  const value = useMemo(() => cvarValue(ui, name, setRefusal), [ui, name]);
  useDescribed(name, formOf);
  const cvar = ui.live.find(name);
  if (cvar?.kind !== 'cvar') return null;

  const { unreadable } = cvar;
  const control = {
    label: label ?? cvar.label ?? name,
    value,
    disabled: !!cvar.locked,
    title: cvar.locked,
  };

  return (
    <span ref={setRoot} className="tilde-row tilde-grow" data-tilde="editor">
      {cvar.flags & FCVAR.PROTECTED ? (
        <TextControl {...control} secret placeholder="hidden" />
      ) : (
        <ValueControl {...control} shape={cvar} translucent={isTranslucent(cvar)} />
      )}
      {unreadable !== undefined && (
        <span
          className="tilde-unreadable tilde-clip"
          data-tilde="unreadable"
          data-level="error"
          title={unreadable}
        >
          {unreadable}
        </span>
      )}
      {root && refusal !== undefined && (
        <Refusal anchor={root} text={refusal} onDismiss={dismiss} />
      )}
    </span>
  );
}
