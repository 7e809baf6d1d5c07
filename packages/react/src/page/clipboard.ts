/** Copies through the copy event, which unlike `navigator.clipboard` also works on plain HTTP. Resolves to whether it did. */
export async function copyText(doc: Document, text: string): Promise<boolean> {
  // Safari reports success without sending the event when nothing is selected, so the event is the proof.
  let copied = false;
  const write = (event: ClipboardEvent) => {
    copied = true;
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  doc.defaultView!.addEventListener('copy', write, true);
  doc.execCommand('copy');
  doc.defaultView!.removeEventListener('copy', write, true);
  if (copied) return true;
  try {
    await doc.defaultView!.navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
