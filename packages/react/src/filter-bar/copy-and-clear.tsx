import { Button, keepFocus } from '../controls/button';
import { copyText } from '../page/clipboard';
import { textBetween } from '../state/log-line';
import { selectedText } from '../state/log-model';
import { useUi } from '../state/provider';

/** The two buttons that act on the whole log. */
export function CopyAndClear() {
  const { log: model, view, complain } = useUi();

  async function copy(doc: Document) {
    const copied = await copyText(doc, selectedText(model) || textBetween(model));
    if (!copied) complain('The browser blocked the clipboard. Select the lines, and press Ctrl+C.');
  }

  return (
    <>
      <Button
        title="Copy the selection, or else every shown line"
        onMouseDown={keepFocus}
        onClick={(event) => copy(event.currentTarget.ownerDocument)}
      >
        Copy
      </Button>
      <Button onClick={() => view.log.clear()}>Clear</Button>
    </>
  );
}
