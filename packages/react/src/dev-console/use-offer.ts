import type { ConsoleEvents } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { download, downloadPolicy } from '../page/download';
import { useUi } from '../state/provider';
import type { Offer } from './offer-bar';
import { useHandOver } from './use-hand-over';

const DOWNLOAD_WARNINGS = {
  blocked: (name: string) =>
    `${name} cannot be downloaded: this frame's sandbox lacks allow-downloads. Copy it instead.`,
  unknown: (name: string) =>
    `Downloads may be blocked in this frame. If ${name} does not arrive, copy it instead.`,
};

/** The text that is on offer. A written cfg is offered. A dumped log is downloaded at once, and offered if that may fail. */
export function useOffer() {
  const { view, warn, safely } = useUi();
  const [offer, setOffer] = useState<Offer>();
  const handOver = useHandOver();
  useEffect(() => {
    function deliver({ name, text, stored }: ConsoleEvents['file']) {
      const policy = downloadPolicy();
      const fileName = policy === 'blocked' ? undefined : name;
      const copyable = policy !== 'allowed';
      if (copyable) warn(DOWNLOAD_WARNINGS[policy](name));
      if (stored || copyable) setOffer({ message: `${name} is ready.`, text, fileName, copyable });
      if (!stored && fileName) download(fileName, text);
    }

    handOver?.files.splice(0).forEach(deliver);
    return safely(view.on('file', deliver));
  }, [view, warn, safely, handOver]);
  return { offer, setOffer };
}
