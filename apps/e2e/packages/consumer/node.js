import { createConsole } from '@tilde-console/core';
import { createJsVm } from '@tilde-console/core/js-vm';
import assert from 'node:assert/strict';

const con = createConsole();
con.addScriptVm('js', createJsVm());
assert.deepEqual((await con.execute('wait; script 6 * 7')).output, ['42']);
