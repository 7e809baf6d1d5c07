import { type Description, type Origin, quote } from '@tilde-console/core';

function describeOrigin({ kind, file, line, peer }: Origin): string {
  if (file) return line ? `${file}:${line}` : file;
  return peer ? `${peer} (${kind})` : kind;
}

function describeRange({ min, max }: Description): string | undefined {
  if (min !== undefined && max !== undefined) return `${min} to ${max}`;
  if (min !== undefined) return `at least ${min}`;
  if (max !== undefined) return `at most ${max}`;
  return undefined;
}

const quoteIfEmpty = (text: string | undefined) => (text === '' ? quote(text) : text);

interface FactProps {
  label: string;
  /** Without it, nothing is drawn. */
  text: string | undefined;
  className?: string;
}

function Fact({ label, text, className }: FactProps) {
  if (text === undefined) return null;
  return (
    <>
      <dt className="tilde-muted">{label}</dt>
      <dd className={className}>{text}</dd>
    </>
  );
}

/** A cvar's values, its range and who set it. */
export function Facts({ cvar }: { cvar: Description }) {
  return (
    <dl className="tilde-facts">
      <Fact label="value" text={quoteIfEmpty(cvar.value)} className="tilde-value" />
      <Fact label="default" text={quoteIfEmpty(cvar.defaultValue)} />
      <Fact label="pending" text={quoteIfEmpty(cvar.pending)} className="tilde-value" />
      <Fact label="range" text={describeRange(cvar)} />
      <Fact label="set by" text={cvar.setBy && describeOrigin(cvar.setBy)} />
    </dl>
  );
}
