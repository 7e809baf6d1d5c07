import type { ConsoleEvents } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { Button, IconButton } from '../controls/button';
import { download } from '../page/download';
import { useUi } from '../state/provider';

/** Downloads a dumped log at once, and gives a bar that offers a written cfg. */
export function useFileOffer() {
  const { view } = useUi();
  const [file, setFile] = useState<ConsoleEvents['file']>();
  useEffect(() => {
    return view.on('file', (written) => {
      if (written.stored) setFile(written);
      else download(written.name, written.text);
    });
  }, [view]);
  return (
    file && (
      <div className="tilde-row" data-tilde="download">
        <span className="tilde-grow tilde-clip tilde-muted">{file.name} is ready.</span>
        <Button onClick={() => download(file.name, file.text)}>Download</Button>
        <IconButton label="Dismiss" icon="✕" onClick={() => setFile(undefined)} />
      </div>
    )
  );
}
