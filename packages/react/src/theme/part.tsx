import clsx from 'clsx';
import {
  type ComponentPropsWithoutRef,
  createContext,
  type CSSProperties,
  forwardRef,
  type ReactNode,
  useContext,
} from 'react';
import { ThemeContext } from '../hooks/provider';
import { useFromView, useSetting } from '../hooks/use-live';

/** What every part takes: the props of its outermost `div`. */
export type PartProps = Omit<ComponentPropsWithoutRef<'div'>, 'children'>;

/** An attribute for state that is present or absent. */
export const when = (state: unknown) => (state ? '' : undefined);

const Inside = createContext(false);

/** For the host's own content, which the reset leaves alone: a part in there needs its own. */
export const OwnRoots = ({ children }: { children: ReactNode }) => (
  <Inside.Provider value={false}>{children}</Inside.Provider>
);

/** The outermost element of a part. The first one in a tree carries the theme and the CSS reset. */
export const Part = forwardRef<HTMLDivElement, ComponentPropsWithoutRef<'div'> & { name: string }>(
  function Part({ name, className, style, children, ...props }, ref) {
    const isRoot = !useContext(Inside);
    const hostTheme = useContext(ThemeContext);
    const [theme = 'auto', fontSize = '13', opacity = '1'] = [
      useSetting('theme'),
      useSetting('fontsize'),
      useSetting('opacity'),
    ];
    // What is inside depends on saved state, which a server lacks, so it waits for hydration.
    const hydrated = useFromView(() => true, false);
    // Only what the user changed is set, so that the host's own variables apply otherwise.
    const chosen = {
      ...(fontSize !== '13' && { '--tilde-font-size': `${fontSize}px` }),
      ...(opacity !== '1' && { '--tilde-opacity': opacity }),
    } as CSSProperties;
    return (
      <div
        {...props}
        ref={ref}
        className={clsx(isRoot && 'tilde', `tilde-${name}`, className)}
        style={isRoot ? { ...style, ...chosen } : style}
        data-tilde={name}
        data-theme={isRoot ? (theme === 'auto' ? hostTheme : theme) : undefined}
      >
        <Inside.Provider value>{hydrated && children}</Inside.Provider>
      </div>
    );
  },
);
