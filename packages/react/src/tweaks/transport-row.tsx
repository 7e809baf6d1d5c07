import type { ReactNode } from 'react';
import { Button } from '../controls/button';
import { CvarEditor } from '../controls/cvar-editor';
import { ResetButton } from '../controls/reset-button';
import { useDescribed } from '../hooks/use-described';
import { Failures } from './failures';
import { RecordButton } from './record-button';
import type { Tweak } from './tweak-tree';
import { useOutcome } from './use-outcome';

const SPEED = 'tilde.host_timescale';

/** Pause or resume, step, and the speed of game time. */
export function TransportRow({ tweak, end }: { tweak: Tweak; end: ReactNode }) {
  const { errors, run, dismiss } = useOutcome();
  const isPaused = useDescribed('tilde.host_paused', ({ value }) => value === '1');
  const locked = useDescribed('tilde.pause', (entry) => entry.locked);

  return (
    <div data-tilde="transport" data-name={tweak.name}>
      <div className="tilde-tweak">
        <div className="tilde-row tilde-transport">
          <Button title={locked} onClick={() => run(isPaused ? 'tilde.resume' : 'tilde.pause')}>
            {isPaused ? 'Resume' : 'Pause'}
          </Button>
          <Button title={locked ?? 'Run one frame'} onClick={() => run('tilde.step')}>
            Step
          </Button>
          <CvarEditor name={SPEED} />
          <RecordButton run={run} />
        </div>
        {end || <ResetButton name={SPEED} />}
      </div>
      <Failures errors={errors} onDismiss={dismiss} />
    </div>
  );
}
