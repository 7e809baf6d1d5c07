import type { Origin } from '../access/actor';
import type { TypeName } from '../values/value-type';

/** A name as plain data, which can cross a wire. Values are text, as they would be typed. */
export interface Description {
  name: string;
  kind: 'cvar' | 'command' | 'alias';
  flags: number;
  /** For an alias, its body. */
  help: string;
  usage: string;
  /** Why it cannot be changed or run now. */
  locked?: string;
  /** This and what follows are for cvars only. */
  type?: TypeName;
  /** Masked if the cvar is PROTECTED, as are the default and the pending value. */
  value?: string;
  defaultValue?: string;
  pending?: string;
  /** The value is not the default. */
  changed?: boolean;
  setBy?: Origin;
  min?: number;
  max?: number;
  step?: number;
  /** The members that an enum has now. */
  options?: string[];
}
