import { useState } from 'react';
import { useKeys } from '../browser/use-keys';
import { useUi } from '../hooks/provider';
import { Button } from '../theme/button';

/** All that a locked console shows. The token goes to `unlock` alone, and is dropped at once. */
export function UnlockForm() {
  const { view } = useUi();
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const [message, setMessage] = useState('');

  async function unlock() {
    const token = input!.value.trim();
    if (!token) return;
    input!.value = '';
    setMessage('Checking…');
    if (!(await view.unlock(token)))
      setMessage('That token was refused. After several tries, wait a little.');
  }
  useKeys(input, (key) => key === 'Enter' && (unlock(), true));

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
