/** A blocked download gives no sign, so this reads the sandbox of each frame, as far as the page may. */
export function downloadPolicy(win: Window = window): 'allowed' | 'blocked' | 'unknown' {
  // A page that a header has sandboxed is in no frame, but has no origin.
  if (win === win.parent) return win.origin === 'null' ? 'unknown' : 'allowed';
  const frame = win.origin === 'null' ? null : win.frameElement;
  if (!frame) return 'unknown';
  const sandbox = frame.getAttribute('sandbox');
  if (sandbox !== null && !/\ballow-downloads\b/i.test(sandbox)) return 'blocked';
  return downloadPolicy(win.parent);
}

/** Hands the user a text file. */
export function download(name: string, text: string) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.download = name.split('/').at(-1)!;
  link.click();
  URL.revokeObjectURL(link.href);
}
