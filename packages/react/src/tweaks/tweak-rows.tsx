import type { ReactNode } from 'react';
import { Button, IconButton } from '../controls/button';
import { CvarEditor } from '../controls/cvar-editor';
import { LiveGraph } from '../controls/live-graph';
import { ResetButton } from '../controls/reset-button';
import { useCvarChanged } from '../hooks/use-described';
import { usePinnedFields } from '../objects/use-pinned-fields';
import { useUi } from '../state/provider';
import { useLayout } from '../state/use-layout';
import { presentIf } from '../theme/part';
import { CommandRow } from './command-row';
import { FieldRow } from './field-row';
import { TransportRow } from './transport-row';
import type { Tweak, TweakGroup } from './tweak-tree';

interface RowProps {
  tweak: Tweak;
  /** A button for the last column. */
  end: ReactNode;
}

/** Its tooltip has the name to type or bind. */
function Label({ name, label, help }: Tweak) {
  return (
    <span className="tilde-tweak-label tilde-clip" title={help ? `${name}: ${help}` : name}>
      {label}
    </span>
  );
}

function CvarRow({ tweak, end }: RowProps) {
  const { name, label } = tweak;
  const changed = presentIf(useCvarChanged(name));
  return (
    <div className="tilde-tweak" data-tilde="tweak" data-name={name} data-changed={changed}>
      <Label {...tweak} />
      <div className="tilde-row">
        <CvarEditor name={name} label={label} />
      </div>
      {end || <ResetButton name={name} />}
    </div>
  );
}

function WatchRow({ tweak, end }: RowProps) {
  return (
    <div className="tilde-tweak" data-tilde="tweak" data-name={tweak.name}>
      <Label {...tweak} />
      <div className="tilde-row">
        <LiveGraph name={tweak.name} label={tweak.label} />
      </div>
      {end}
    </div>
  );
}

const ROWS = {
  cvar: CvarRow,
  command: CommandRow,
  watch: WatchRow,
  field: FieldRow,
  transport: TransportRow,
};

function Group({ group, unpinning }: { group: TweakGroup; unpinning: boolean }) {
  const [saved, save] = useLayout(`tweaks:${group.name}`);
  const open = saved !== 'closed';
  return (
    <div className="tilde-tweak-group" role="group" aria-label={group.label}>
      <Button
        className="tilde-clip"
        data-tilde="group"
        aria-expanded={open}
        onClick={() => save(open ? 'closed' : 'open')}
      >
        <span aria-hidden>{open ? '▾ ' : '▸ '}</span>
        {group.label}
      </Button>
      {open && <TweakRows items={group.children} unpinning={unpinning} />}
    </div>
  );
}

interface TweakRowsProps {
  items: TweakGroup['children'];
  /** Each row ends in a button that unpins it. */
  unpinning: boolean;
}

/** Rows and groups. The controls in them keep their own values up to date. */
export function TweakRows({ items, unpinning }: TweakRowsProps) {
  const { edit } = useUi();
  const fields = usePinnedFields();
  return items.map((item) => {
    const key = `${item.kind} ${item.name}`;
    if (item.kind === 'group') return <Group key={key} group={item} unpinning={unpinning} />;
    const Row = ROWS[item.kind];
    const unpin = () =>
      item.kind === 'field' ? fields.toggle(item.name) : edit('tilde.unpin', item.name);
    const end = unpinning && <IconButton label={`Unpin ${item.label}`} icon="✕" onClick={unpin} />;
    return <Row key={key} tweak={item} end={end} />;
  });
}
