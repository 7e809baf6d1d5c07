import * as v from 'valibot';
import { COMMON, count, endId, flag, message, text, textUpTo } from './fields';
import { MAX_NAME, MAX_SHORT_TEXT, MAX_TOKEN, MAX_USER_INFO } from './limits';

const userInfoPair = v.tuple([textUpTo(MAX_NAME), textUpTo(MAX_SHORT_TEXT)]);

/** Strict, since anyone may send one. */
export const request = v.variant('type', [
  ...COMMON,
  message('hello', {
    version: count,
    client: endId,
    token: textUpTo(MAX_TOKEN),
    resume: v.optional(v.object({ server: endId, id: count, count })),
  }),
  message('run', {
    id: count,
    text,
    echo: v.optional(flag),
    editor: v.optional(flag),
    data: v.optional(flag),
    drag: v.optional(v.picklist(['move', 'cancel'])),
    file: v.optional(textUpTo(MAX_NAME)),
  }),
  message('cancel', { id: count }),
  message('complete', { text: textUpTo(MAX_SHORT_TEXT), caret: count }),
  message('ack', { received: count }),
  message('userinfo', { values: v.pipe(v.array(userInfoPair), v.maxLength(MAX_USER_INFO)) }),
]);

/** From the attached side to the serving side. */
export type Request = v.InferOutput<typeof request>;
