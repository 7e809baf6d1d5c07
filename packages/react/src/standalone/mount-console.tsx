import type { ConsoleView } from '@tilde-console/core';
import { renderConsole } from '../dev-console/mount-console';
import type { PlainProps } from '../dev-console/props';
import { adoptStyles } from '../page/adopt-styles';
import { together } from '../page/listen';
import { mountAt } from '../page/mounts';
import css from '../styles.css?inline';

/** A tab of the console, in a game without React. */
export interface Panel {
  /** Saved as the current tab. `log`, `cvars`, `binds` or `metrics` replaces that built-in one. */
  id: string;
  /** The text on the tab. */
  title: string;
  /** Text, or an element of your own, which is moved into the tab whenever that shows. */
  content: Element | string;
}

/** How `mountConsole` shows a console, and where. */
export interface MountOptions extends Omit<PlainProps, 'console'> {
  /** Where to put it: `document.body` by default. An inline console fills it. */
  container?: Element | ShadowRoot;
  /** More tabs. */
  panels?: readonly Panel[];
  /** For the window, such as `{ maxWidth: '50vw' }`. It wins over the size and place that the user chose. */
  style?: Record<string, string | number>;
}

function toReactPanel({ id, title, content }: Panel) {
  if (typeof content === 'string') return { id, title, content };
  if (content?.nodeType !== Node.ELEMENT_NODE)
    throw new TypeError(
      `mountConsole: the content of panel "${id}" must be a DOM element or text.`,
    );
  const hold = (holder: HTMLElement | null) => holder?.replaceChildren(content);
  return { id, title, content: <div className="tilde-home" ref={hold} /> };
}

/**
 * Shows a console, with its styles. It replaces an earlier one with the same container and toggle
 * keys, as after a hot reload. Returns the function that removes both.
 */
export function mountConsole(con: ConsoleView, options: MountOptions = {}): () => void {
  const panels = options.panels?.map(toReactPanel);
  return mountAt(con, options, (home) => {
    const removeStyles = adoptStyles(css, home);
    return together(renderConsole(con, { ...options, panels }, home), removeStyles);
  });
}
