import * as v from 'valibot';
import { type Bye, COMMON, type Common, toText } from './fields';
import { MAX_REPLY, MAX_REQUEST, MAX_SHORT_TEXT } from './limits';
import { reply } from './replies';
import { request } from './requests';

declare const written: unique symbol;
/**
 * The JSON of a value that has passed the schema of the side that will read it. A wire sends nothing
 * else, and only this folder makes one, so neither side can send what the other refuses.
 */
export type Json<Value> = string & { readonly [written]: Value };

/** What is wrong with a message, in words that never quote it. */
const faultIn = ([issue]: [v.BaseIssue<unknown>, ...unknown[]]) =>
  `its ${v.getDotPath(issue) ?? 'shape'} is not valid`;

/** The function gives the message, or as text what is wrong with it. */
function reader<Schema extends v.GenericSchema<unknown, object>>(schema: Schema) {
  return (json: string): v.InferOutput<Schema> | string => {
    let data;
    try {
      data = JSON.parse(json) as unknown;
    } catch {
      return 'it is not JSON';
    }
    const result = v.safeParse(schema, data, { abortEarly: true });
    return result.success ? result.output : faultIn(result.issues);
  };
}

/** The function throws on a message that the other side would refuse. */
function writer<Schema extends v.GenericSchema>(
  schema: Schema,
  maxLength: number,
  noun = 'message',
) {
  return (message: v.InferOutput<Schema>) => {
    const result = v.safeParse(schema, message, { abortEarly: true });
    if (!result.success) throw new Error(`The message cannot be sent: ${faultIn(result.issues)}.`);
    const json = JSON.stringify(result.output);
    if (json.length > maxLength)
      throw new Error(`A remote ${noun} may have ${maxLength} characters.`);
    return json as Json<v.InferOutput<Schema>>;
  };
}

export const readRequest = reader(request);
export const readReply = reader(reply);
export const writeRequest = writer(request, MAX_REQUEST, 'command');
export const writeReply = writer(reply, MAX_REPLY);

const writeCommon = writer(v.variant('type', COMMON), MAX_REQUEST);
export const PING = writeCommon({ type: 'ping' });
export const PONG = writeCommon({ type: 'pong' });
export const writeBye = (bye: Bye): Json<Common> =>
  writeCommon({ type: 'bye', ...bye, reason: toText(bye.reason, MAX_SHORT_TEXT) });
