import type { Parts } from '../console/parts';
import { defineAliases } from './aliases';
import { defineCvars } from './cvars';
import { definer } from './define';
import { defineFiles } from './files';
import { defineKeys } from './keys';
import { defineLog } from './log';
import { defineLook } from './look';
import { defineScript } from './script';
import { defineSettings } from './settings';
import { defineTime } from './time';
import { defineWatch } from './watch';

/** Registers every built-in. Each group's type names the few parts that it takes. */
export function defineBuiltIns(parts: Parts, maxLines: number) {
  const define = definer(parts.builtIns);
  for (const group of [
    defineLook,
    defineLog,
    defineCvars,
    defineAliases,
    defineKeys,
    defineFiles,
    defineTime,
    defineWatch,
  ]) {
    group(define, parts);
  }
  defineSettings(parts.builtIns, parts.store, maxLines);
  return { addScriptVm: defineScript(define) };
}
