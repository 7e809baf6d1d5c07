// Stands in for `react/jsx-runtime` in the panel's bundle. Storybook's interface shares its React with
// addons, but not that module, and the project's own may make elements for another version of React.
import { createElement, type ElementType, type Key } from 'react';

export { Fragment } from 'react';

export function jsx(type: ElementType, props: object, key?: Key) {
  return createElement(type, key === undefined ? props : { ...props, key });
}

export { jsx as jsxs };
