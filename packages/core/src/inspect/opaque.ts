/** Whether a value's text says nothing of it, as for a custom type's object when it has no `format`. */
export const isOpaque = (value: unknown, text: string) =>
  typeof value === 'object' && text.includes('[object ');
