interface Gpu {
  api: string;
  vendor?: string;
  renderer?: string;
  maxTextureSize?: number;
}

let knownGpu: Gpu | undefined;

/** Asks a context of its own, since asking the game's canvas could give it one. Only once: a page may have few. */
function readGpu(): Gpu {
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
  if (!gl) return { api: 'no WebGL' };
  // Firefox tells the real name unasked, and warns of the extension.
  const isMasked = /webkit/i.test(gl.getParameter(gl.RENDERER));
  const names = isMasked ? gl.getExtension('WEBGL_debug_renderer_info') : null;
  return {
    api: gl.getParameter(gl.VERSION),
    vendor: gl.getParameter(names?.UNMASKED_VENDOR_WEBGL ?? gl.VENDOR),
    renderer: gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
    maxTextureSize: gl.getParameter(gl.MAX_TEXTURE_SIZE),
  };
}

function describePage() {
  knownGpu ??= readGpu();
  return {
    // Without the query and the fragment. The path of a `data:` address is the whole page.
    page: `${location.protocol}//${location.host}${location.protocol === 'data:' ? '' : location.pathname}`,
    framed: window !== parent,
    fullscreen: !!document.fullscreenElement,
    screen: `${screen.width}×${screen.height}`,
    viewport: `${innerWidth}×${innerHeight}`,
    pixelRatio: devicePixelRatio,
    gpu: knownGpu,
  };
}

/** What the game runs on, as far as this program can tell. */
export function describeDevice() {
  const browser: Partial<Navigator & { deviceMemory: number }> = globalThis.navigator ?? {};
  return {
    userAgent: browser.userAgent,
    language: browser.language,
    cores: browser.hardwareConcurrency,
    memoryGb: browser.deviceMemory,
    touchPoints: browser.maxTouchPoints,
    online: browser.onLine,
    ...(typeof document !== 'undefined' && describePage()),
  };
}
