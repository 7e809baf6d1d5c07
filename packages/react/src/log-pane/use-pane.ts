import { useState } from 'react';
import { together } from '../browser/listen';
import { useUi } from '../hooks/provider';
import { useBeforePaint } from '../hooks/use-latest';
import { useSetting } from '../hooks/use-live';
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

  useBeforePaint(() => {
    if (!scroller) return;
    const made = new Pane(scroller, model, setUnseen);
    setPane(made);
    return together(made.stop, paceDrawing(made), attachMouse(made), attachKeyboard(made), () =>
      setPane(undefined),
    );
  }, [scroller, model]);

  useBeforePaint(() => {
    if (model.timestamps !== timestamps) pane?.rows.invalidate();
    model.timestamps = timestamps;
    if (model.query.getState().hide !== hide) model.query.setState({ hide });
    pane?.remeasure();
  }, [pane, model, wrap, timestamps, hide, fontSize]);

  return { wrap, unseen, follow: () => pane?.scrollTo(1) };
}
