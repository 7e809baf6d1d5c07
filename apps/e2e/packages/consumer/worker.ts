import { createConsole } from '@tilde-console/core';
import { serveConsole } from '@tilde-console/remote';

const con = createConsole();
con.command('answer', { run: () => `from a ${self.constructor.name}` });
serveConsole(con, self);
