import { SIZE_TARGETS, measureSizes } from '../../../scripts/sizes.ts';
import type { Row } from './report.ts';

export async function sizeRows(): Promise<Row[]> {
  const sizes = await measureSizes();
  const names = {
    core: 'Core, minified and gzipped',
    console: '`<DevConsole>` with core and CSS, without React',
  };
  const rows = (['core', 'console'] as const).map((name) => {
    return {
      work: names[name],
      unit: 'kB',
      tilde: sizes[name] / 1000,
      others: { limit: SIZE_TARGETS[name] / 1000 },
      against: 'limit',
      target: 1,
    };
  });
  const withReact = {
    work: '`mountConsole` with core, CSS and React',
    unit: 'kB',
    tilde: sizes.withReact / 1000,
    others: { 'without React': sizes.console / 1000 },
    against: 'without React',
  };
  return [...rows, withReact];
}
