// For what is drawn many times a second. A write costs style or layout even if it changes nothing.

/** Sets an attribute, or removes it for `undefined`, unless it is so already. */
export function writeAttribute(element: Element, name: string, value: string | undefined) {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Sets the text of an element that holds nothing else. Its text node stays, and so does its box. */
export function writeText(element: Element, text: string) {
  const node = element.firstChild;
  if (!node) element.append(text);
  else if (node.nodeValue !== text) node.nodeValue = text;
}
