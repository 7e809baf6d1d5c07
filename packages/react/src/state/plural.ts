/** The noun as it stands after a count. */
export const plural = (count: number, noun: string, ending = 's') =>
  count === 1 ? noun : noun + ending;
