import { SIZE_TARGETS, measureSizes } from '../../../scripts/sizes.ts';
import type { Row } from './report.ts';

export async function sizeRows(): Promise<Row[]> {
  const sizes = await measureSizes();
  const names = {
    core: 'Core, minified and gzipped',
    console: '`<DevConsole>` with core and CSS, without React',
  };
  return (['core', 'console'] as const).map((name) => {
    return {
      work: names[name],
      unit: 'kB',
      tilde: sizes[name] / 1000,
      others: { limit: SIZE_TARGETS[name] / 1000 },
      against: 'limit',
      target: 1,
    };
  });
}
