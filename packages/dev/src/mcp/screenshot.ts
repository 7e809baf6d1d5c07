import { DEFAULT_SECONDS, runWithin } from './run';
import type { Tool } from './tool';

export const screenshot: Tool<object> = {
  description: "Take a picture of the game's canvas. What the page draws in HTML is not in it.",
  properties: {},
  isReadOnly: true,
  async call(session, _, signal) {
    const { link } = session;
    await session.reach();
    await link.catchUp();
    if (!link.remote.find('tilde.screenshot'))
      throw new Error(
        'This game takes no pictures. That needs developer access, and a page that has joined a dev server or calls addScreenshot(con).',
      );
    const { errors, emitted } = await runWithin(link, 'tilde.screenshot', DEFAULT_SECONDS, signal);
    const picture: unknown = emitted?.find(({ name }) => name === 'screenshot')?.data;
    const { data, mimeType } = Object(picture) as Record<string, unknown>;
    if (typeof data !== 'string' || (mimeType !== 'image/png' && mimeType !== 'image/jpeg'))
      throw new Error(errors[0] ?? 'The game gave no picture.');
    return { content: [{ type: 'image', data, mimeType }] };
  },
};
