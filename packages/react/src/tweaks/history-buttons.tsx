import { IconButton } from '../controls/button';
import { useUi } from '../state/provider';
import { useCanKeep } from './use-can-keep';

export function HistoryButtons() {
  const { edit } = useUi();
  if (!useCanKeep()) return null;
  return (
    <>
      <IconButton label="Undo" icon="↶" onClick={() => edit('tilde.undo')} />
      <IconButton label="Redo" icon="↷" onClick={() => edit('tilde.redo')} />
    </>
  );
}
