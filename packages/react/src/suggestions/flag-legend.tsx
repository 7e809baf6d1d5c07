import { useFromView } from '../hooks/use-live';
import { Part, type PartProps } from '../theme/part';
import { flagsIn, FlagSwatch } from './flag-swatch';

export interface FlagLegendProps extends PartProps {
  /** Only these flags. By default, all that the console knows. */
  flags?: number;
}

/** Each flag's colour, name and meaning. */
export function FlagLegend({ flags = ~0, ...props }: FlagLegendProps) {
  const all = useFromView((view) => view.flags, undefined) ?? [];
  return (
    <Part name="legend" {...props}>
      {flagsIn(all, flags).map(({ name, mask, meaning }) => (
        <div key={name}>
          <FlagSwatch flags={mask} aria-hidden /> {name}{' '}
          <span className="tilde-muted">{meaning}</span>
        </div>
      ))}
    </Part>
  );
}
