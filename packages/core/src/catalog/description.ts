import type { Origin } from '../access/actor';
import type { Placed } from '../registration/registration';
import type { TypeName } from '../values/value-type';

/** One argument of a command. */
export interface ArgumentDescription {
  name: string;
  type: TypeName;
  /** It may be left out. */
  optional: boolean;
  /** What stands in for it then, as text. */
  defaultValue?: string;
  min?: number;
  max?: number;
  step?: number;
  /** The members that an enum has now. */
  options?: string[];
}

/** A name as plain data, which can cross a wire. Values are text, as they would be typed. */
export interface Description extends Placed {
  name: string;
  kind: 'cvar' | 'command' | 'alias';
  flags: number;
  /** For an alias, its body. */
  help: string;
  usage: string;
  /** Why it cannot be changed or run now. */
  locked?: string;
  /** It is a tool's or a newer built-in's, and `tilde.<name>` reaches it whatever else takes its name. */
  yields?: boolean;
  /** For a command that declares its arguments. */
  args?: ArgumentDescription[];
  /** The command takes the rest of its line as it is, so nothing in it is to be quoted. */
  rawLine?: boolean;
  /** The command is the `+x` of a `con.action`. */
  action?: boolean;
  /** This and what follows are for cvars only. */
  type?: TypeName;
  /** Masked if the cvar is PROTECTED, as are the default and the pending value. */
  value?: string;
  /** Why the value cannot be read, if an exposed getter throws. */
  unreadable?: string;
  defaultValue?: string;
  pending?: string;
  /** The value is not the default. */
  changed?: boolean;
  setBy?: Origin;
  min?: number;
  max?: number;
  step?: number;
  scale?: 'log';
  /** The members that an enum has now. */
  options?: string[];
}
