import { createConsole } from '@tilde-console/core';
import { serveConsole } from '@tilde-console/remote';

const con = createConsole();
con.command('where', { run: () => self.constructor.name });
serveConsole(con, self);
