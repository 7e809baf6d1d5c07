/** The list with the item taken out if it is there, and added if it is not. */
export const toggled = <T>(list: T[], item: T) =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
