type Windows = Pick<typeof import('../standalone.js'), 'mountConsole'>;

/** Only the browser's error tells what address a game's bundler gave the file. */
const FAILED_ADDRESS = /dynamically imported module: (\S+)/;

let loading: Promise<Windows> | undefined;
let failures = 0;

async function importWindows(): Promise<Windows> {
  try {
    // Taken apart here, so that a bundler leaves out the other exports.
    const { mountConsole } = await import('../standalone.js');
    return { mountConsole };
  } catch (error) {
    const address = FAILED_ADDRESS.exec(String(error))?.[1];
    if (!address || failures === 0) throw error;
    // Older browsers remember that an address failed, and never ask for it again.
    const fresh = new URL(address);
    fresh.searchParams.set('retry', String(failures));
    return import(/* @vite-ignore */ /* webpackIgnore: true */ fresh.href);
  }
}

/** Fetches the standalone build, once for all consoles. After a failure, the next call tries again. */
export function loadWindows(): Promise<Windows> {
  loading ??= importWindows().catch((error: unknown) => {
    loading = undefined;
    failures++;
    throw error;
  });
  return loading;
}
