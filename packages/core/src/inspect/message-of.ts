import { inspect } from './inspect';
import { reasonOf } from './reason-of';

/** The message of whatever was thrown. An object that has none is shown as the log would show it. */
export const messageOf = (error: unknown) => reasonOf(error, (value) => inspect(value).text);
