import { useFromView } from '../hooks/use-live';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { flagsIn, FlagSwatch } from './flag-swatch';

/** The props of `<FlagLegend>`. */
export interface FlagLegendProps extends PartProps {
  /** Only these flags. By default, all that the console knows. */
  flags?: number;
}

const ALL_FLAGS = ~0;

/** Each flag's colour, name and meaning. */
export function FlagLegend(props: FlagLegendProps) {
  return (
    <Boundary subject="The legend">
      <BareFlagLegend {...props} />
    </Boundary>
  );
}

function BareFlagLegend({ flags = ALL_FLAGS, ...props }: FlagLegendProps) {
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
