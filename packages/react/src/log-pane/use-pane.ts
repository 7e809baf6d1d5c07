import { useContext, useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { useSetting } from '../hooks/use-live';
import { together } from '../page/listen';
import { ObjectOpenerContext } from '../state/object-opener';
import { useUi } from '../state/provider';
import { attachKeyboard } from './keyboard';
import { attachMouse } from './mouse';
import { paceDrawing } from './pace';
import { Pane } from './pane';

/** Runs a pane in a scroller. `unseen` counts the new lines while it is scrolled up. */
export function usePane(scroller: HTMLElement | null) {
  const { log: model } = useUi();
  const [pane, setPane] = useState<Pane>();
  const [unseen, setUnseen] = useState<number>();
  const wrap = useSetting('wrap') !== '0';
  const timestamps = useSetting('timestamps') !== '0';
  const hide = useSetting('filtermode') === 'hide';
  const fontSize = useSetting('fontsize');
  const opener = useContext(ObjectOpenerContext);

  useBeforePaint(() => {
    if (!scroller) return;
    const created = new Pane(scroller, model, setUnseen);
    setPane(created);
    model.scroller = scroller;
    return together(
      created.stop,
      paceDrawing(created),
      attachMouse(created),
      attachKeyboard(created),
      () => {
        if (model.scroller === scroller) model.scroller = undefined;
        setPane(undefined);
      },
    );
  }, [scroller, model]);

  useBeforePaint(() => {
    if (model.timestamps !== timestamps || model.opener !== opener) pane?.rows.invalidate();
    model.timestamps = timestamps;
    model.opener = opener;
    if (model.query.getState().hide !== hide) model.query.setState({ hide });
    pane?.remeasure();
  }, [pane, model, wrap, timestamps, hide, fontSize, opener]);

  return { wrap, unseen, follow: () => pane?.scrollTo(1) };
}
