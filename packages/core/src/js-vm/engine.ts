/** Like `Function`, for code that may use `await`. */
export const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/**
 * Whether the engine takes this as the body of an async function. Nothing is run. Asking the engine
 * spares us a parser of our own, which would be many times this entry's size and lag behind it.
 */
export function compiles(body: string): boolean {
  try {
    new AsyncFunction(body);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** Whether the code, as a whole, can be read as one expression. */
export const isExpression = (code: string) => compiles(`(${code}\n)`) && compiles(`[${code}\n]`);
