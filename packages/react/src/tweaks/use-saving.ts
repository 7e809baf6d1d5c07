import { useRef, useState } from 'react';
import { useFromView } from '../hooks/use-live';
import { useOutcome } from './use-outcome';

export const SAVE_COMMAND = 'tilde.save_defaults';

const TOO_LONG = 'The list is too long to show here. It is in the log.';

export interface Place {
  file: string;
  line: number;
}

/** What `save_defaults` emits. */
export interface Listing {
  /** Given back as `--listed`, it has exactly these changes written. */
  id: string;
  written: boolean;
  changes: (Place & { name: string; from: string; to: string; label?: string })[];
  leftAlone: { name: string; reason: string; places: Place[]; paste: string }[];
}

/** The two steps of saving to source: `review` lists what would change, and `write` changes that. */
export function useSaving() {
  const isOffered = useFromView((view) => !!view.find(SAVE_COMMAND), false);
  const { errors, run, dismiss } = useOutcome();
  const [listing, setListing] = useState<Listing>();
  const [isBusy, setBusy] = useState(false);
  const [isCut, setCut] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  async function ask(statement: string) {
    if (isBusy) return;
    setBusy(true);
    const { emitted, cut } = await run(statement, { data: true });
    const data = emitted?.find(({ name }) => name === 'save_defaults')?.data;
    // What cannot be shown whole is not offered for writing.
    setCut(!!cut);
    setListing(cut ? undefined : (data as Listing | undefined));
    setBusy(false);
  }

  /** The focus must not be lost with the button that had it. */
  const focusButton = () => button.current?.focus({ preventScroll: true });

  return {
    isOffered,
    isBusy,
    listing,
    errors: isCut ? [TOO_LONG] : errors,
    button,
    review: () => ask(SAVE_COMMAND),
    write({ id }: Listing) {
      focusButton();
      return ask(`${SAVE_COMMAND} --write --listed=${id.replace(/\W/g, '')}`);
    },
    close() {
      focusButton();
      dismiss();
      setCut(false);
      setListing(undefined);
    },
  };
}
export type Saving = ReturnType<typeof useSaving>;
