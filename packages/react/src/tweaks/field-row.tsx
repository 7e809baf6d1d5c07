import { type ReactNode, useState } from 'react';
import { FieldValue } from '../objects/field-value';
import { useFollowed } from '../objects/use-feed';
import type { Tweak } from './tweak-tree';

/** A field that was pinned in the Objects tab. It shows whatever is at its path now. */
export function FieldRow({ tweak, end }: { tweak: Tweak; end: ReactNode }) {
  const path = tweak.name;
  const [row, setRow] = useState<HTMLElement | null>(null);
  useFollowed(row, { paths: [path] });
  return (
    <div ref={setRow} className="tilde-tweak" data-tilde="tweak" data-name={path}>
      <span className="tilde-tweak-label tilde-tweak-path tilde-clip" title={path}>
        <bdi>{path}</bdi>
      </span>
      <div className="tilde-row">
        <FieldValue path={path} label={path} />
      </div>
      {end}
    </div>
  );
}
