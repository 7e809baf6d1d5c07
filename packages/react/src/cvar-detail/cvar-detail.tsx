import { CvarEditor } from '../controls/cvar-editor';
import { PinButton } from '../controls/pin-button';
import { ResetButton } from '../controls/reset-button';
import { FlagLegend } from '../flags/flag-legend';
import { usePoll } from '../hooks/use-live';
import { usePromptState } from '../hooks/use-prompt-state';
import { useUi } from '../state/provider';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { Facts } from './facts';

/** The props of `<CvarDetail>`. */
export interface CvarDetailProps extends PartProps {
  /** The name to describe. By default, the chosen suggestion or the name in the prompt. */
  name?: string;
}

const POLL_MS = 200;

/** All about one cvar, with its editor, or a command's signature. It draws nothing without a name. */
export function CvarDetail(props: CvarDetailProps) {
  return (
    <Boundary subject="The detail pane">
      <BareCvarDetail {...props} />
    </Boundary>
  );
}

function BareCvarDetail({ name, ...props }: CvarDetailProps) {
  const { view } = useUi();
  const { subject } = usePromptState();
  const entry = name === undefined ? subject : view.find(name);
  // An exposed property changes without an event.
  usePoll(POLL_MS, entry?.kind === 'cvar');
  if (!entry) return null;

  const isCvar = entry.kind === 'cvar';
  return (
    <Part name="detail" role="region" aria-label="Details" tabIndex={0} {...props}>
      <div>
        {entry.kind !== 'alias' && <PinButton name={entry.name} />}
        <b>{entry.name}</b>{' '}
        <span className="tilde-muted">{entry.type ?? (entry.usage || entry.kind)}</span>
        <div className="tilde-muted">{entry.help}</div>
      </div>
      {isCvar && (
        <>
          <Facts cvar={entry} />
          <div className="tilde-row">
            <CvarEditor name={entry.name} />
            <ResetButton name={entry.name} worded />
          </div>
        </>
      )}
      <FlagLegend flags={entry.flags} />
      {entry.locked && (
        <div data-tilde="locked" data-level="warn">
          {entry.locked}
        </div>
      )}
    </Part>
  );
}
