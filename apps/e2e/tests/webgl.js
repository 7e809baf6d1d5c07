import { findBrowser, QUIET_FLAGS } from '../../../scripts/browser.js';

/** The launch options of a browser that draws WebGL in software. */
export const WITH_WEBGL = {
  executablePath: await findBrowser(),
  args: [...QUIET_FLAGS, '--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
};
