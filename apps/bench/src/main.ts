// Prints the benchmark as a Markdown table. Name groups to run only those: `npm run bench -- flood calls`.
import { cpus } from 'node:os';
import { callRows } from './call-rows.ts';
import { controlRows } from './control-rows.ts';
import { type Lab, openLab } from './lab.ts';
import { floodRows, loadRows, millionRows } from './pane-rows.ts';
import { playgroundRows } from './playground-rows.ts';
import { remoteRows, runawayRows } from './remote-rows.ts';
import { formatRow, HEADING, type Row } from './report.ts';
import { sizeRows } from './size-rows.ts';

const GROUPS: Record<string, (lab: Lab) => Promise<Row[]>> = {
  load: loadRows,
  million: millionRows,
  flood: floodRows,
  controls: controlRows,
  playground: playgroundRows,
  calls: callRows,
  remote: remoteRows,
  runaway: runawayRows,
  size: sizeRows,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = names.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown)
  throw new Error(`There is no group "${unknown}". Choose from ${Object.keys(GROUPS).join(', ')}.`);

const lab = await openLab();
try {
  console.log(
    `Chromium ${lab.version}, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n${HEADING}`,
  );
  for (const name of names) for (const row of await GROUPS[name]!(lab)) console.log(formatRow(row));
} finally {
  await lab.close();
}
