/**
 * The one value of its name in a window. It lives on the window, so that the copies of this module
 * that a hot reload leaves behind share it. A value whose shape changes needs a new name.
 */
export function sharedIn<Value>(win: Window, name: string) {
  const key = Symbol.for(`tilde-console.${name}`);
  const holder = win as Window & { [key]?: Value };
  return {
    get: () => holder[key],
    ensure(create: () => Value): Value {
      holder[key] ??= create();
      return holder[key];
    },
    drop() {
      delete holder[key];
    },
  };
}
