// @vitest-environment jsdom
import { h, render } from 'preact';
import { expect, test, vi } from 'vitest';
import { useElementId } from './use-element-id';

vi.mock('react', () => import('preact/compat'));

test('on Preact, two roots have different ids, and each keeps its own', () => {
  const List = () => h('ul', { id: useElementId() });
  const roots = [document.createElement('div'), document.createElement('div')];
  function draw(root) {
    render(h(List, {}), root);
    return root.firstChild.id;
  }
  const ids = roots.map(draw);
  expect(ids[0]).not.toBe(ids[1]);
  expect(roots.map(draw)).toEqual(ids);
});
