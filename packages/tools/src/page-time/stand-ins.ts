import type { Clocks } from '@tilde-console/core';

export function readPageClocks(): Clocks {
  return {
    now: performance.now.bind(performance),
    date: Date.now.bind(Date),
    requestFrame: requestAnimationFrame.bind(globalThis),
    cancelFrame: cancelAnimationFrame.bind(globalThis),
  };
}

/** Returns the function that undoes it. What someone has wrapped since stays in their chain. */
function replace(holder: object, key: string, standIn: unknown): () => void {
  const own = Object.getOwnPropertyDescriptor(holder, key);
  const { enumerable = false } = own ?? {};
  // A frozen holder is left as it is.
  Reflect.defineProperty(holder, key, {
    value: standIn,
    enumerable,
    writable: true,
    configurable: true,
  });
  return () => {
    if (Reflect.get(holder, key) !== standIn) return;
    if (own) Reflect.defineProperty(holder, key, own);
    else Reflect.deleteProperty(holder, key);
  };
}

/** The same class, so that `instanceof` holds for dates from before and after. */
const dateThatReads = (date: () => number) =>
  new Proxy(Date, {
    apply: (RealDate) => new RealDate(date()).toString(),
    construct: (RealDate, args, subclass) =>
      Reflect.construct(RealDate, args.length ? args : [date()], subclass),
  });

/**
 * Puts `clocks` in the page. They may still be called after they are taken out, through a reference
 * or a wrapper. `cancelAnimationFrame` goes separately, since ids that we gave out may outlive the rest.
 */
export function putInPage(clocks: Clocks) {
  const GameDate = dateThatReads(clocks.date);
  const undos = [
    replace(globalThis, 'requestAnimationFrame', clocks.requestFrame),
    replace(performance, 'now', clocks.now),
    replace(Date, 'now', clocks.date),
    replace(Date.prototype, 'constructor', GameDate),
    replace(globalThis, 'Date', GameDate),
  ];
  return {
    takeOutClocks: () => undos.forEach((undo) => undo()),
    takeOutCancel: replace(globalThis, 'cancelAnimationFrame', clocks.cancelFrame),
  };
}
