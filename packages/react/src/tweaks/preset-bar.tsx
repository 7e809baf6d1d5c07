import { quote } from '@tilde-console/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button, IconButton } from '../controls/button';
import { copyText } from '../page/clipboard';
import { plural } from '../state/plural';
import { Failures } from './failures';
import { PresetNameForm } from './preset-name-form';
import { useOutcome } from './use-outcome';
import { usePresets } from './use-presets';

/** What is under the bar. */
type Drawer =
  | { kind: 'naming' }
  | { kind: 'deleting'; name: string }
  | { kind: 'note'; text: string }
  | { kind: 'blocked'; cfg: string };

const NOTE_MS = 2500;

function BlockedCopy({ cfg, onClose }: { cfg: string; onClose(): void }) {
  return (
    <>
      <div className="tilde-row">
        <span className="tilde-grow tilde-muted" role="status">
          The browser blocked the clipboard. Copy the text from this field.
        </span>
        <IconButton label="Dismiss" icon="✕" onClick={onClose} />
      </div>
      <textarea
        className="tilde-field"
        aria-label="Text to copy"
        rows={4}
        readOnly
        value={cfg}
        onFocus={(event) => event.currentTarget.select()}
      />
    </>
  );
}

/** Chooses, saves and deletes presets, and copies the changed values. `children` end its row. */
export function PresetBar({ children }: { children: ReactNode }) {
  const { names, inUse, isChanged, refresh } = usePresets();
  const { errors, run, dismiss } = useOutcome();
  const [drawer, setDrawer] = useState<Drawer>();
  const saveButton = useRef<HTMLButtonElement>(null);

  /** The focus must not be lost with the drawer. From a button, a mouse user's goes on to the game. */
  function close() {
    saveButton.current?.focus({ preventScroll: true });
    setDrawer(undefined);
  }

  function show(next: Drawer) {
    dismiss();
    setDrawer(next);
  }

  function cancel() {
    dismiss();
    close();
  }

  useEffect(() => {
    if (drawer?.kind !== 'note') return;
    const timer = setTimeout(() => setDrawer(undefined), NOTE_MS);
    return () => clearTimeout(timer);
  }, [drawer]);

  async function change(command: string, name: string) {
    const { ok } = await run(`${command} ${quote(name)}`);
    refresh();
    return ok;
  }

  /** What was refused stays open, to be mended. */
  async function confirm(command: string, name: string) {
    if (await change(command, name)) close();
  }

  async function copy(doc: Document) {
    const { ok, output } = await run('tilde.preset_print');
    if (!ok) return;
    const count = output.filter((line) => !line.startsWith('//')).length;
    if (count === 0) return setDrawer({ kind: 'note', text: 'Nothing is changed.' });
    const cfg = output.map((line) => `${line}\n`).join('');
    const text = `Copied ${count} ${plural(count, 'value')}.`;
    setDrawer((await copyText(doc, cfg)) ? { kind: 'note', text } : { kind: 'blocked', cfg });
  }

  // The marked name is an option of its own, so that the preset can be chosen again.
  const chosen = isChanged ? undefined : inUse;
  return (
    <div className="tilde-presets" data-tilde="presets">
      <div className="tilde-row">
        <select
          className="tilde-field tilde-grow"
          aria-label="Preset"
          value={chosen ?? ''}
          onChange={(event) => change('tilde.preset', event.target.value)}
        >
          {/* On Preact, a list whose only option is disabled would show nothing. */}
          {!chosen && (
            <option value="" disabled={names.length > 0}>
              {inUse ? `${inUse} *` : 'Preset'}
            </option>
          )}
          {names.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
        <Button
          ref={saveButton}
          aria-label="Save preset"
          title="Save preset"
          onClick={() => show({ kind: 'naming' })}
        >
          +
        </Button>
        <Button
          aria-label="Delete preset"
          title="Delete preset"
          disabled={!inUse}
          onClick={() => show({ kind: 'deleting', name: inUse! })}
        >
          −
        </Button>
        <Button
          title="Copy the changed values as a cfg"
          onClick={(event) => copy(event.currentTarget.ownerDocument)}
        >
          Copy
        </Button>
        {children}
      </div>
      {drawer?.kind === 'naming' && (
        <PresetNameForm
          initial={inUse ?? ''}
          taken={names}
          isRefused={errors.length > 0}
          onSave={(name) => confirm('tilde.preset_save', name)}
          onCancel={cancel}
        />
      )}
      {drawer?.kind === 'deleting' && (
        <div className="tilde-row">
          <span className="tilde-grow tilde-clip">Delete {drawer.name}?</span>
          <Button onClick={() => confirm('tilde.preset_delete', drawer.name)}>Delete</Button>
          <IconButton label="Cancel" icon="✕" onClick={cancel} />
        </div>
      )}
      {drawer?.kind === 'note' && (
        <span className="tilde-muted" role="status">
          {drawer.text}
        </span>
      )}
      {drawer?.kind === 'blocked' && <BlockedCopy cfg={drawer.cfg} onClose={cancel} />}
      <Failures errors={errors} onDismiss={dismiss} />
    </div>
  );
}
