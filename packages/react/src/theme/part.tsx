import clsx from 'clsx';
import {
  type ComponentPropsWithoutRef,
  createContext,
  forwardRef,
  type ReactNode,
  useContext,
} from 'react';
import { useFromView, useSetting } from '../hooks/use-live';
import { ThemeContext } from '../state/provider';

/** What every part takes: the props of its outermost `div`. */
export type PartProps = Omit<ComponentPropsWithoutRef<'div'>, 'children'>;

/** An attribute for state that is present or absent. */
export const presentIf = (state: unknown) => (state ? '' : undefined);

/** The defaults of `con_fontsize` and `con_opacity`. */
export const DEFAULT_FONT_SIZE = '13';
const DEFAULT_OPACITY = '1';

/** Whether an outer part already carries the theme and the CSS reset. */
export const InsidePart = createContext(false);

/** For the host's own content, which the reset leaves alone: a part in there needs its own. */
export const OwnRoots = ({ children }: { children: ReactNode }) => (
  <InsidePart.Provider value={false}>{children}</InsidePart.Provider>
);

/** The theme, and the variables that the user changed. The host's own variables apply to the rest. */
function useAppearance() {
  const hostTheme = useContext(ThemeContext);
  const userTheme = useSetting('theme') ?? 'auto';
  const fontSize = useSetting('fontsize') ?? DEFAULT_FONT_SIZE;
  const opacity = useSetting('opacity') ?? DEFAULT_OPACITY;

  const variables: Record<string, string> = {};
  if (fontSize !== DEFAULT_FONT_SIZE) variables['--tilde-font-size'] = `${fontSize}px`;
  if (opacity !== DEFAULT_OPACITY) variables['--tilde-opacity'] = opacity;
  return { theme: userTheme === 'auto' ? hostTheme : userTheme, variables };
}

/** The outermost element of a part. The first one in a tree carries the theme and the CSS reset. */
export const Part = forwardRef<HTMLDivElement, ComponentPropsWithoutRef<'div'> & { name: string }>(
  function Part({ name, className, style, children, ...props }, ref) {
    const isRoot = !useContext(InsidePart);
    const { theme, variables } = useAppearance();
    // What is inside depends on saved state, which a server lacks, so it waits for hydration.
    const hydrated = useFromView(() => true, false);
    return (
      <div
        {...props}
        ref={ref}
        className={clsx(isRoot && 'tilde', `tilde-${name}`, className)}
        style={isRoot ? { ...style, ...variables } : style}
        data-tilde={name}
        data-theme={isRoot ? theme : undefined}
      >
        <InsidePart.Provider value>{hydrated && children}</InsidePart.Provider>
      </div>
    );
  },
);
