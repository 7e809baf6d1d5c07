import { decodeCfg, MAX_CFG_BYTES } from '@tilde-console/core';
import { type DragEvent, useState } from 'react';
import { Button } from '../controls/button';
import { useUi } from '../state/provider';

/** Just over the largest cfg, so that a huge file is refused without being read whole. */
const READ_LIMIT = MAX_CFG_BYTES + 1;

/** Takes dropped files, and asks before it runs each one. */
export function useCfgDrop() {
  const { view, complain } = useUi();
  const [over, setOver] = useState(false);
  const [files, setFiles] = useState<File[]>([]);
  const [file] = files;
  const refuse = (name: string, cause: string) => complain(`Cannot run ${name}: ${cause}.`);

  async function answer(run: boolean) {
    setFiles(files.slice(1));
    if (!run || !file) return;
    try {
      const bytes = await file.slice(0, READ_LIMIT).arrayBuffer();
      void view.execute(decodeCfg(bytes), { file: file.name });
    } catch (error) {
      refuse(file.name, (error as Error).message);
    }
  }

  const canTake = (event: DragEvent) => event.dataTransfer.types.includes('Files') && !view.locked;

  const handlers = {
    onDragOver(event: DragEvent) {
      const wanted = canTake(event);
      if (wanted) event.preventDefault();
      setOver(wanted);
    },
    onDragLeave: () => setOver(false),
    onDrop(event: DragEvent) {
      setOver(false);
      if (!canTake(event)) return;
      event.preventDefault();
      const waiting = [...files];
      for (const dropped of event.dataTransfer.files) {
        if (/\.cfg$/i.test(dropped.name)) waiting.push(dropped);
        else refuse(dropped.name, 'it is not a .cfg file');
      }
      setFiles(waiting);
    },
  };

  const question = file && (
    <div
      className="tilde-question tilde-row"
      data-tilde="confirm"
      role="alertdialog"
      aria-label={`Run ${file.name}?`}
    >
      <span className="tilde-grow tilde-clip">Run {file.name}?</span>
      <Button onClick={() => answer(true)}>Run</Button>
      <Button onClick={() => answer(false)}>Cancel</Button>
    </div>
  );
  return { over, question, handlers };
}
