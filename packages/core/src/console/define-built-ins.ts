import { defineAliases } from '../builtins/aliases';
import { defineAssert } from '../builtins/assert';
import { defineCvars } from '../builtins/cvars';
import { definer } from '../builtins/define';
import { defineFiles } from '../builtins/files';
import { defineKeys } from '../builtins/keys';
import { defineLists } from '../builtins/lists';
import { defineLog } from '../builtins/log';
import { definePins } from '../builtins/pins';
import { definePresets } from '../builtins/presets';
import { defineRepeat } from '../builtins/repeat';
import { defineResets } from '../builtins/resets';
import { defineScript } from '../builtins/script';
import { defineSettings } from '../builtins/settings';
import { defineStepping } from '../builtins/stepping';
import { defineSynonyms } from '../builtins/synonyms';
import { defineTime } from '../builtins/time';
import { defineUndo } from '../builtins/undo';
import { defineUploads } from '../builtins/uploads';
import { defineVstr } from '../builtins/vstr';
import { defineWatch } from '../builtins/watch';
import type { Parts } from './parts';

/** Registers every built-in. Each group's type names the few parts that it takes. */
export function defineBuiltIns(parts: Parts) {
  const define = definer(parts.builtIns);
  const defineYielding = definer(parts.yieldingNames);
  defineLists(define, parts);
  defineLog(define, parts);
  defineCvars(define, parts);
  defineVstr(define, defineYielding, parts);
  defineStepping(define, defineYielding, parts);
  defineAliases(define, defineYielding, parts);
  defineKeys(define, parts);
  defineFiles(define, parts);
  defineTime(define, defineYielding, parts);
  defineWatch(define, parts);
  defineResets(defineYielding, parts);
  defineRepeat(defineYielding, parts);
  defineSynonyms(defineYielding, parts);
  defineUndo(defineYielding, parts);
  definePresets(defineYielding, parts);
  definePins(defineYielding, parts);
  defineAssert(defineYielding, parts);
  defineUploads(defineYielding);
  defineSettings(parts.builtIns, parts.yieldingNames, parts.store);
  return { addScriptVm: defineScript(define) };
}
