/** The lines that can be seen, each with its number and its distance from the top of the pane. */
export const visible = (page) =>
  page.evaluate(() => {
    const pane = document.querySelector('[role=log]').getBoundingClientRect();
    return [...document.querySelectorAll('[data-tilde=line]')]
      .map((row) => ({ row, box: row.getBoundingClientRect() }))
      .filter(({ box }) => box.bottom > pane.top + 1 && box.top < pane.bottom - 1)
      .map(({ row, box }) => ({
        n: Number(/line (\d+)/.exec(row.textContent)?.[1]),
        y: Math.round(box.top - pane.top),
      }));
  });

export const firstLine = async (page) => (await visible(page))[0]?.n;
export const lastLine = async (page) => (await visible(page)).at(-1)?.n;

/** The screen position just before `offset` characters into the first occurrence of some text. */
export const pointAt = (page, text, offset = 0) =>
  page.evaluate(
    ([wanted, into]) => {
      const row = [...document.querySelectorAll('[data-tilde=line]')].find((line) =>
        line.textContent.includes(wanted),
      );
      const nodes = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
      let left = row.textContent.indexOf(wanted) + into;
      while (nodes.nextNode() && left >= nodes.currentNode.length) left -= nodes.currentNode.length;
      const range = new Range();
      range.setStart(nodes.currentNode, left);
      range.setEnd(nodes.currentNode, left + 1);
      const { left: x, top, height } = range.getBoundingClientRect();
      return [x + 1, top + height / 2];
    },
    [text, offset],
  );

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  for (const share of [1 / 3, 2 / 3, 1]) {
    // Chromium takes one move of a scrollbar's thumb each frame, and drops the rest.
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    await page.mouse.move(...from.map((start, axis) => start + (to[axis] - start) * share));
  }
  await page.mouse.up();
}

/** Turns the wheel until a line is well inside the view. */
export async function wheelTo(page, n) {
  for (;;) {
    const lines = await visible(page);
    if (lines.slice(1, -1).some((line) => line.n === n)) return;
    await page.mouse.wheel(0, (n - lines[lines.length >> 1].n) * 12);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}

export const startFlood = (page) =>
  page.evaluate(() => {
    window.flood = requestAnimationFrame(function more() {
      window.addLines(200);
      window.flood = requestAnimationFrame(more);
    });
  });
export const stopFlood = (page) => page.evaluate(() => cancelAnimationFrame(window.flood));
