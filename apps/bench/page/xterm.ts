import { FitAddon } from '@xterm/addon-fit';
import { SearchAddon } from '@xterm/addon-search';
import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import { channelOf, type Mount } from './subject';

const CHUNK = 1000;

/** xterm.js with its DOM renderer, fed in chunks with flow control. */
export const mount: Mount = (pane, { capacity }) => {
  const terminal = new Terminal({
    scrollback: capacity,
    fontSize: 13,
    lineHeight: 1.2,
    fontFamily: 'DejaVu Sans Mono, monospace',
  });
  const fit = new FitAddon();
  const search = new SearchAddon();
  terminal.loadAddon(fit);
  terminal.loadAddon(search);
  terminal.open(pane);
  fit.fit();
  return {
    prepare(texts) {
      const time = (performance.now() / 1000).toFixed(3);
      const lines = texts.map(
        (text, index) =>
          `[${time}] \x1b[${channelOf(index).ansi}m${channelOf(index).name}: ${text}\x1b[0m\r\n`,
      );
      const write = (from: number) =>
        terminal.write(lines.slice(from, from + CHUNK).join(''), () => {
          if (from + CHUNK < lines.length) write(from + CHUNK);
        });
      return () => write(0);
    },
    filter(term) {
      search.findNext(term);
    },
  };
};
