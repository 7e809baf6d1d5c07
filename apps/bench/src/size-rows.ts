import { measureSizes } from '../../../scripts/sizes.ts';
import type { Row } from './report.ts';

export async function sizeRows(): Promise<Row[]> {
  const sizes = await measureSizes();
  const row = (work: string, bytes: number): Row => ({
    work,
    unit: 'kB',
    tilde: bytes / 1000,
    others: {},
  });
  return [
    row('Core, minified and gzipped', sizes.core),
    row('`<DevConsole>` with core and CSS, without React', sizes.console),
    row('`mountConsole` with core, CSS and React', sizes.withReact),
  ];
}
