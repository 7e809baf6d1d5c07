import { createConsole } from '@tilde-console/core';
import { mountConsole } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import { CHANNELS, type Mount } from './subject';

/** The whole console, made as much larger as leaves its log the size of the peers' panes. */
export const mount: Mount = (container, { capacity, hide }) => {
  container.style.width = '1020px';
  container.style.height = '616px';
  const con = createConsole({ maxLines: capacity });
  void con.execute(`con_filtermode ${hide ? 'hide' : 'dim'}`);
  mountConsole(con, { container, mode: 'inline' });
  const channels = CHANNELS.map(({ name, color }) => con.log.channel(name, { color }));
  return {
    prepare: (texts) => () => {
      for (let index = 0; index < texts.length; index++) channels[index % 3]!.info(texts[index]);
    },
    filter(term) {
      const input = container.querySelector('[role=searchbox]')!;
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, term);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    },
  };
};
