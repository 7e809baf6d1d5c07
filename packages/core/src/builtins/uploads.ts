import { FCVAR } from '../access/flags';
import type { Uploads } from '../files/uploads';
import { actorOf } from '../shell/call';
import { Refusal } from '../shell/errors';
import { cite } from '../syntax/quote';
import { t } from '../values/types';
import { includeFile } from './cfg-files';
import type { Define } from './define';

/** As `exec`, but for programs to call, so in no list. */
const GATE = { flags: FCVAR.RELEASE | FCVAR.HIDDEN, local: true };

export function defineUploads(defineYielding: Define, { uploads }: { uploads: Uploads }) {
  defineYielding('upload', {
    ...GATE,
    help: 'Take a part of a long file from an attached peer',
    args: { file: t.string(), offset: t.int({ min: 0 }), text: t.string() },
    run: ({ file, offset, text }, out) => uploads.append(actorOf(out), file, offset, text),
  });
  defineYielding('exec_upload', {
    ...GATE,
    help: 'Run the file that upload has taken',
    args: { file: t.string() },
    run({ file }, out) {
      const text = uploads.take(actorOf(out), file);
      if (text === undefined) throw new Refusal(`${cite(file)} has not been uploaded.`);
      includeFile(file, text, out);
    },
  });
}
