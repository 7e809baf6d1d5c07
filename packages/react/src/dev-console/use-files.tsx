import type { ConsoleEvents } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { download } from '../browser/hand-over';
import { useUi } from '../hooks/provider';
import { Button, IconButton } from '../theme/button';

/** Downloads a dumped log at once, and gives a bar that offers a written cfg. */
export function useFiles() {
  const { view } = useUi();
  const [file, setFile] = useState<ConsoleEvents['file']>();
  useEffect(
    () => view.on('file', (made) => (made.stored ? setFile(made) : download(made.name, made.text))),
    [view],
  );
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
