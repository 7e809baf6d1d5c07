// A bare page under a strict Content-Security-Policy. Tests build what they need from these globals.
import * as core from '@tilde-console/core';
import { createJsVm } from '@tilde-console/core/js-vm';
import * as ui from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import * as remote from '@tilde-console/remote';
import * as tools from '@tilde-console/tools';
import * as React from 'react';
import { flushSync } from 'react-dom';
import * as client from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { registerNames } from '../../../packages/core/test/real-names';
import workerUrl from './worker?worker&url';

interface TrustedTypes {
  createPolicy<Rules>(name: string, rules: Rules): Rules;
}

const { FCVAR, t } = core;
const container = document.getElementById('root')!;
container.style.width = 'min(100%, 900px)';
container.style.height = '400px';
let root: ReturnType<typeof client.createRoot> | undefined;

function render(content: React.ReactNode) {
  flushSync(() => {
    root ??= client.createRoot(container);
    root.render(<React.StrictMode>{content}</React.StrictMode>);
  });
}

function makeConsole(options?: core.ConsoleOptions) {
  const con = core.createConsole(options);
  const held = new Set<string>();
  con.cvar('sv_gravity', 800, {
    min: 0,
    max: 2000,
    flags: FCVAR.CHEAT | FCVAR.REPLICATED,
    help: 'Downward pull',
  });
  con.cvar('sv_gamemode', 'coop', { options: ['coop', 'versus'], flags: FCVAR.LATCH });
  con.cvar('cl_name', 'player', { flags: FCVAR.ARCHIVE });
  con.cvar('cl_tint', '#11223380', { type: t.color() });
  con.cvar('cl_offset', [1, 2], { type: t.vec2() });
  con.cvar('cl_bob', true);
  con.command('give', {
    args: { item: t.enum(['axe', 'big bow']), count: t.int({ default: 1 }) },
    run: ({ item, count }) => `gave ${count} ${item}`,
  });
  con.command('+go', {
    run(_, out) {
      held.add(out.raw);
    },
  });
  con.command('-go', {
    run(_, out) {
      held.delete(out.raw);
    },
  });
  Object.assign(window, { con, held });
  return con;
}

/** Every fifth line is long enough to wrap. */
const lineText = (index: number) =>
  `line ${index} ` + 'lorem ipsum '.repeat(index % 5 ? 2 : 20).trim();
let written = 0;

Object.assign(window, {
  core,
  ui,
  remote,
  tools,
  createJsVm,
  h: React.createElement,
  React,
  ...client,
  renderToString,
  registerNames,
  render,
  makeConsole,
  lineText,
  setup: (props: ui.DevConsoleProps, options?: core.ConsoleOptions) =>
    render(<ui.DevConsole console={makeConsole(options)} {...props} />),
  startWorker() {
    const { trustedTypes } = window as unknown as { trustedTypes: TrustedTypes };
    const policy = trustedTypes.createPolicy('test', { createScriptURL: String });
    return new Worker(policy.createScriptURL(workerUrl), { type: 'module' });
  },
  addLines(count: number) {
    const { log } = (window as unknown as { con: core.TildeConsole }).con;
    for (const end = written + count; written < end; written++) log.info(lineText(written));
  },
});
