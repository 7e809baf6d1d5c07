/** The key, for `Symbol.for`, of the global through which modules and Vite's events reach the page's script. */
export const PAGE_HOOKS = 'tilde-console.page';

/** Says whether a module's top level is running from here on. It returns `value`, to fit around an `await`. */
export type SetRunning = <T>(isRunning: boolean, value?: T) => T | undefined;

/** A module's `url` is as Vite's events give it: without the base, or the time of an edit. */
export interface PageHooks {
  /** A module starts to run, for the first time or after an edit. */
  startModule(url: string): SetRunning;
  /** The dev server is about to call a module's `hot.dispose`, and to run it again. */
  expectUpdate(url: string): void;
  /** Nothing imports these modules any more. */
  pruneModules(urls: string[]): void;
  /** The dev server is about to reload the page. */
  expectReload(): void;
  /** The dev server has stopped. It reloads the page when it is back. */
  serverStopped(): void;
}
