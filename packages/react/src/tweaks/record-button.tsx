import { Button } from '../controls/button';
import { useDescribed } from '../hooks/use-described';

/** Starts a recording, or stops it or a replay. Nothing, for a console without a recorder. */
export function RecordButton({ run }: { run(text: string): unknown }) {
  const state = useDescribed('tilde.host_recorder', ({ value }) => value);
  const locked = useDescribed('tilde.record', (entry) => entry.locked);
  if (!state) return null;
  const isIdle = state === 'idle';

  return (
    <Button
      data-tilde="record"
      data-state={state}
      title={locked ?? (isIdle ? 'Restart, and record the play' : `Stop ${state}`)}
      onClick={() => run(isIdle ? 'tilde.record' : 'tilde.stop')}
    >
      <span aria-hidden>{isIdle ? '● ' : '■ '}</span>
      {isIdle ? 'Rec' : 'Stop'}
    </Button>
  );
}
