import { type ReactNode, useMemo, useState } from 'react';
import { Button } from '../controls/button';
import { useAttached } from '../hooks/use-attached';
import { useBeforePaint } from '../hooks/use-latest';
import { useFromView } from '../hooks/use-live';
import { Halted } from '../objects/halted';
import { usePinnedFields } from '../objects/use-pinned-fields';
import { shareKeysWithGame } from '../page/beside-game';
import { claimWatches } from '../state/claimed-watches';
import { useUi } from '../state/provider';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { HistoryButtons } from './history-buttons';
import { PresetBar } from './preset-bar';
import { SaveButton, SaveReview } from './save-to-source';
import { TweakRows } from './tweak-rows';
import { fieldTweak, findTweaks, groupTweaks } from './tweak-tree';
import { useCanKeep } from './use-can-keep';
import { usePinned } from './use-pinned';
import { useSaving } from './use-saving';

/** What the part holds, in a window or out of one. `buttons` go in its bar. */
export function TweaksContent({ buttons }: { buttons?: ReactNode }) {
  const { view } = useUi();
  const pinned = usePinned();
  const { paths } = usePinnedFields();
  const hasPresets = useCanKeep();
  const saving = useSaving();
  const [unpinning, setUnpinning] = useState(false);
  const tweaks = useMemo(() => findTweaks(view, pinned), [view, pinned]);
  const items = useMemo(() => groupTweaks([...tweaks, ...paths.map(fieldTweak)]), [tweaks, paths]);
  useBeforePaint(() => {
    const watches = tweaks.filter(({ kind }) => kind === 'watch').map(({ name }) => name);
    return claimWatches(view, watches);
  }, [view, tweaks]);

  if (pinned.length + paths.length === 0)
    return <span className="tilde-muted">Nothing is pinned. Run: pin &lt;name&gt;</span>;
  const barEnd = (
    <>
      {saving.isOffered && <SaveButton saving={saving} />}
      {buttons}
      <Button
        data-quiet
        aria-label="Choose rows to unpin"
        title="Choose rows to unpin"
        aria-pressed={unpinning}
        onClick={() => setUnpinning(!unpinning)}
      >
        ✎
      </Button>
    </>
  );
  return (
    <>
      {hasPresets ? (
        <PresetBar>{barEnd}</PresetBar>
      ) : (
        <div className="tilde-row tilde-tweaks-bar">{barEnd}</div>
      )}
      <SaveReview saving={saving} />
      <TweakRows items={items} unpinning={unpinning} />
      {paths.length > 0 && <Halted />}
    </>
  );
}

function BareTweaks(props: PartProps) {
  const locked = useFromView((view) => view.locked, false);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  useAttached(root, shareKeysWithGame);
  if (locked) return null;
  return (
    <Part name="tweaks" ref={setRoot} role="group" aria-label="Tweaks" {...props}>
      <TweaksContent buttons={<HistoryButtons />} />
    </Part>
  );
}

/** The pinned cvars, commands and watches, with presets and undo. Used with the mouse, it leaves the game its keys. */
export function Tweaks(props: PartProps) {
  return (
    <Boundary subject="Tweaks">
      <BareTweaks {...props} />
    </Boundary>
  );
}
