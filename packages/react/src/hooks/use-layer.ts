import { useMemo } from 'react';
import { createLayer, placeLayer } from '../page/layer';
import { useBeforePaint } from './use-latest';

/** An element over the whole page to draw into, kept on top. While `open`, that is over a modal dialog too. */
export function useLayer(home: HTMLElement | null, open: boolean): HTMLElement | undefined {
  const layer = useMemo(() => (home ? createLayer() : undefined), [home]);
  useBeforePaint(() => {
    return () => layer?.remove();
  }, [layer]);
  useBeforePaint(() => {
    if (home && layer) return placeLayer(layer, home, { overModal: open });
  }, [home, layer, open]);
  return layer;
}
