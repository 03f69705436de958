import { expect, test } from 'vitest';
import { htmlOf } from './render.ts';

test.each([
  ['tea.md', '=== "A"\n    a\n=== "B"\n    b\n===! "C"\n    c\n\nThen.\n\n=== "D"\n    d\n'],
  [
    'tea.rst',
    '.. tab:: A\n\n  a\n\n.. tab:: B\n\n  b\n\n.. tab-set::\n\n  .. tab-item:: C\n\n    c\n\n.. tab:: D\n  :new-set:\n\n  d\n',
  ],
])('the tabs of a set in %s share a name, and the first is open', async (file, text) => {
  const html = await htmlOf({ [file]: text });
  const folds = [...html.matchAll(/<details name="(.*?)"( open)?><summary>(\w)/g)].map((each) =>
    each.slice(1).join(''),
  );
  expect(folds).toEqual(['tabs-0 openA', 'tabs-0B', 'tabs-2 openC', 'tabs-3 openD']);
  expect(html.match(/class="tabs"/g)).toHaveLength(3);
});
