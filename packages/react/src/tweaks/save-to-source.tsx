import { Button, IconButton } from '../controls/button';
import { usePoll } from '../hooks/use-live';
import { plural } from '../state/plural';
import { useUi } from '../state/provider';
import { Failures } from './failures';
import { type Listing, type Place, SAVE_COMMAND, type Saving } from './use-saving';

/** An exposed value sends no event. */
const POLL_MS = 250;

const spellPlace = ({ file, line }: Place) => `${file}:${line}`;

/** The command suggests the names whose values the code does not hold yet. */
function UnsavedCount() {
  const { view } = useUi();
  usePoll(POLL_MS);
  const { total } = view.complete(`/${SAVE_COMMAND} `);
  return total > 0 ? ` ${total}` : null;
}

/** Asks what saving would change. */
export function SaveButton({ saving: { button, isBusy, review } }: { saving: Saving }) {
  return (
    <Button
      ref={button}
      data-tilde="save"
      title="Save the changed values as the defaults in the code"
      aria-busy={isBusy}
      onClick={review}
    >
      Save
      <UnsavedCount />
    </Button>
  );
}

function summaryOf({ written, changes, leftAlone }: Listing): string {
  const count = `${changes.length} ${plural(changes.length, 'default')}`;
  if (changes.length > 0) return written ? `Wrote ${count}.` : `${count} will change.`;
  return leftAlone.length > 0 ? 'Nothing can be written.' : 'Nothing is changed.';
}

function Rows({ listing: { changes, leftAlone } }: { listing: Listing }) {
  if (changes.length + leftAlone.length === 0) return null;
  return (
    // It may scroll, so the keyboard must be able to reach it.
    <ul tabIndex={0} aria-label="Changed values">
      {changes.map(({ name, from, to, label, ...place }) => (
        <li key={name}>
          <span className="tilde-save-name">{name}</span> {from} → {to}
          {label && ` (${label})`}
          <div className="tilde-muted">{spellPlace(place)}</div>
        </li>
      ))}
      {leftAlone.map(({ name, reason, places, paste }) => (
        <li key={name}>
          <span data-level="warn">Left alone:</span> {name} {reason}.
          <div className="tilde-muted">{places.map(spellPlace).join(', ')}</div>
          <code>{paste}</code>
        </li>
      ))}
    </ul>
  );
}

/** What Save will change and leave alone, with the button that writes it. */
export function SaveReview({ saving: { listing, errors, write, close } }: { saving: Saving }) {
  if (!listing) return <Failures errors={errors} onDismiss={close} />;
  const canWrite = !listing.written && listing.changes.length > 0;
  return (
    <div className="tilde-save" data-tilde="save-review" role="group" aria-label="Save to source">
      <div className="tilde-row">
        <span className="tilde-grow" role="status">
          {summaryOf(listing)}
        </span>
        {canWrite && <Button onClick={() => write(listing)}>Write</Button>}
        <IconButton label={canWrite ? 'Cancel' : 'Dismiss'} icon="✕" onClick={close} />
      </div>
      <Rows listing={listing} />
    </div>
  );
}
