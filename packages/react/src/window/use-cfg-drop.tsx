import { decodeCfg } from '@tilde-console/core';
import { type DragEvent, useState } from 'react';
import { useUi } from '../hooks/provider';
import { Button } from '../theme/button';

/** Just over the largest cfg, so that a huge file is refused without being read whole. */
const READ_LIMIT = 8 * 1024 * 1024 + 1;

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
      void view.execute(decodeCfg(await file.slice(0, READ_LIMIT).arrayBuffer()), {
        file: file.name,
      });
    } catch (error) {
      refuse(file.name, (error as Error).message);
    }
  }

  function takes(event: DragEvent) {
    const wanted = event.dataTransfer.types.includes('Files') && !view.locked;
    if (wanted) event.preventDefault();
    return wanted;
  }
  const handlers = {
    onDragOver: (event: DragEvent) => setOver(takes(event)),
    onDragLeave: () => setOver(false),
    onDrop(event: DragEvent) {
      setOver(false);
      if (!takes(event)) return;
      const isCfg = ({ name }: File) =>
        /\.cfg$/i.test(name) || (refuse(name, 'it is not a .cfg file'), false);
      setFiles([...files, ...[...event.dataTransfer.files].filter(isCfg)]);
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
