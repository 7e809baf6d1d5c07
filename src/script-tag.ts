// The classic script: it defines the global `Tilde` and, if its tag has `data-mount`, shows a console.
// `data-network` adds failed requests to what that captures.
import type { TildeConsole } from '@tilde-console/core';
import { sharedIn } from '../packages/react/src/page/shared';
import * as exported from './script-tag-exports';

type Global = typeof exported & { con?: TildeConsole };

// If the tag is there twice, the first copy stays, with its default console.
const Tilde = sharedIn<Global>(self, 'script-tag').ensure(() => ({ ...exported }));
Object.assign(self, { Tilde });

// A worker that imports the script has no document.
const tag = self.document?.currentScript;
if (tag?.hasAttribute('data-mount') && !Tilde.con) {
  const con = Tilde.getDefaultConsole();
  Tilde.con = con;
  con.addScriptVm('js', Tilde.createJsVm());
  Tilde.captureConsole(con, { network: tag.hasAttribute('data-network') });
  Tilde.mountConsole(con);
}
