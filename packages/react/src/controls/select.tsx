import type { ControlProps } from './control';

/** One of a list. A value that is not in the list is shown too. */
export function Select({
  options,
  value,
  onCommit,
  ...props
}: ControlProps & { options: readonly string[] }) {
  return (
    <select
      {...props}
      className="tilde-field tilde-grow"
      value={value}
      onChange={(event) => onCommit(event.target.value)}
    >
      {[...new Set([...options, value])].map((option) => (
        <option key={option} value={option}>
          {option}
        </option>
      ))}
    </select>
  );
}
