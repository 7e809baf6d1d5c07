import { useState } from 'react';
import { Button } from '../controls/button';
import { useKeys } from '../hooks/use-keys';
import { useBeforePaint } from '../hooks/use-latest';
import { useUi } from '../state/provider';
import { useHandOver } from './use-hand-over';

/** All that a locked console shows. The token goes to `unlock` alone, and is dropped at once. */
export function UnlockForm() {
  const { view } = useUi();
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const [message, setMessage] = useState('');
  const handOver = useHandOver();
  useBeforePaint(() => {
    if (input && handOver) input.value = handOver.takeToken();
  }, [input, handOver]);

  async function unlock() {
    const token = input!.value.trim();
    if (!token) return;
    input!.value = '';
    setMessage('Checking…');
    const accepted = await view.unlock(token);
    if (!accepted) setMessage('That token was refused. After several tries, wait a little.');
  }
  useKeys(input, (key) => {
    if (key !== 'Enter') return false;
    void unlock();
    return true;
  });

  return (
    <div className="tilde-unlock" data-tilde="unlock">
      <span>This console is locked. Enter a token to use it.</span>
      <div className="tilde-row">
        <input
          ref={setInput}
          type="password"
          className="tilde-field tilde-grow"
          aria-label="Token"
          autoComplete="off"
        />
        <Button onClick={unlock}>Unlock</Button>
      </div>
      <span role="status" className="tilde-muted">
        {message}
      </span>
    </div>
  );
}
