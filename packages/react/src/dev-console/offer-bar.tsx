import { useState } from 'react';
import { Button, IconButton } from '../controls/button';
import { copyText } from '../page/clipboard';
import { download } from '../page/download';

/** A text that the user can take out of the console. */
export interface Offer {
  message: string;
  text: string;
  /** Without one, there is no download. */
  fileName?: string;
  copyable: boolean;
}

const COPY_MESSAGES = {
  done: 'Copied.',
  blocked: 'The browser blocked the clipboard. Copy the text from this field.',
};

/** The bar above the prompt that makes an offer. Where even the clipboard is blocked, it shows the text. */
export function OfferBar({ offer, onDismiss }: { offer: Offer; onDismiss(): void }) {
  const { message, text, fileName, copyable } = offer;
  const [attempt, setAttempt] = useState<{ offer: Offer; outcome: 'done' | 'blocked' }>();
  const outcome = attempt?.offer === offer ? attempt.outcome : undefined;

  async function copy(doc: Document) {
    const copied = await copyText(doc, text);
    setAttempt({ offer, outcome: copied ? 'done' : 'blocked' });
  }

  return (
    <div className="tilde-row" data-tilde="download">
      <span className="tilde-grow tilde-muted" role="status">
        {outcome ? COPY_MESSAGES[outcome] : message}
      </span>
      {outcome === 'blocked' && (
        <textarea
          className="tilde-field tilde-grow"
          aria-label="Text to copy"
          readOnly
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      {fileName && <Button onClick={() => download(fileName, text)}>Download</Button>}
      {copyable && (
        <Button onClick={(event) => copy(event.currentTarget.ownerDocument)}>Copy</Button>
      )}
      <IconButton label="Dismiss" icon="✕" onClick={onDismiss} />
    </div>
  );
}
