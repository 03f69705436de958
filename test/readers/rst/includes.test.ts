import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../extractor/tree/limits.ts';
import { scratch } from '../../support/environment.ts';
import { nodesOf, read, readAmong, readFolder, textsOf } from './read.ts';

const PROGRAM = `import tea

@cached
class Pot:
    """A pot.

Round."""

    def pour(
        self,
    ):
        pass

    # end
    size = 2
# after
def pour(): pass
`;

test('an included file may start sections, and its faults name it', () => {
  const page = readAmong('A\n=\n\n.. include:: sub/b.inc\n', { 'sub/b.inc': 'B\n-\n\n*open\n' });
  expect(nodesOf(page, 'heading').map(({ depth }) => depth)).toEqual([1, 2]);
  expect(page.diagnostics).toMatchObject([{ file: expect.stringMatching(/sub\/b\.inc$/), line: 4 }]);
});

test('include takes a part of a file, as reST or as code', () => {
  const files = { 'b.txt': 'one\nFROM\n*two*\nTO\nthree\n' };
  expect(
    textsOf(readAmong('.. include:: b.txt\n   :start-after: FROM\n   :end-before: TO\n', files), 'paragraph'),
  ).toEqual(['two']);
  const code = readAmong('.. include:: b.txt\n   :start-line: 2\n   :end-line: 3\n   :code: text\n', files);
  expect(nodesOf(code, 'code')).toMatchObject([{ value: '*two*', lang: 'text', sourceLines: [3] }]);
});

test.each([
  [':lines: 1,16-', 'import tea\n# after\ndef pour(): pass'],
  [':pyobject: pour', 'def pour(): pass'],
  [':pyobject: Pot.pour\n   :dedent:', 'def pour(\n    self,\n):\n    pass'],
  [':pyobject: Pot\n   :lines: 1,13', '@cached\n    size = 2'],
  [':start-after: # end\n   :end-before: # after\n   :dedent: 2', '  size = 2'],
  [':start-at: size\n   :end-at: after\n   :prepend: ...', '...\n    size = 2\n# after'],
])('literalinclude with %j', (options, expected) => {
  expect(textsOf(readAmong(`.. literalinclude:: pot.py\n   ${options}\n`, { 'pot.py': PROGRAM }), 'code')).toEqual([
    expected,
  ]);
});

test("literalinclude's lines point into the included file", () => {
  const page = readAmong('.. literalinclude:: pot.py\n   :lines: 15\n   :lineno-match:\n', { 'pot.py': PROGRAM });
  const position = { file: expect.stringMatching(/pot\.py$/) };
  expect(nodesOf(page, 'code')).toMatchObject([{ sourceLines: [15], firstLineNumber: 15, position }]);
});

test.each([
  'include:: gone.py',
  'literalinclude:: gone.py',
  'literalinclude:: pot.py\n   :pyobject: Cup',
  'include:: pot.py\n   :end-before: Cup',
])('what is missing is reported, and the page says so: %j', (directive) => {
  const page = readAmong(`.. ${directive}\n`, { 'pot.py': PROGRAM });
  expect(page.problems).toEqual(['1 rst-include']);
  expect(textsOf(page, 'paragraph')).toEqual([expect.stringMatching(/^\[\w+\.py is not included\.\]$/)]);
});

test('files that include each other stop at once', () => {
  const page = readAmong('.. include:: a.inc\n', {
    'a.inc': '.. include:: b.inc\n',
    'b.inc': 'B\n\n.. include:: a.inc\n',
  });
  expect(page.problems).toEqual(['3 rst-include']);
  expect(textsOf(page, 'paragraph')).toEqual(['B']);
});

test.each([
  ['deep', LIMITS.includeDepth + 1, 1, /nest more than/],
  ['many', 20, 2, /more than 10000 includes/],
])('includes that are too %s are refused', (_, levels, copies, message) => {
  const files = Array.from({ length: levels }, (_, level) => [
    `${level}`,
    `.. include:: ${level + 1}\n`.repeat(copies),
  ]);
  const { diagnostics } = readAmong('.. include:: 0\n', { ...Object.fromEntries(files), [levels]: 'x' });
  expect(diagnostics).toMatchObject([{ code: 'limit-exceeded', message: expect.stringMatching(message) }]);
});

test('in a folder, a path that starts with / is under that folder', () => {
  const manual = readFolder({ 'a/page.rst': '.. include:: /shared.inc\n', 'shared.inc': 'Shared.' });
  expect(textsOf(manual, 'paragraph')).toEqual(['Shared.']);
});

test.each([
  'include:: NAME',
  'literalinclude:: NAME',
  'raw:: html\n   :file: NAME',
  'csv-table::\n   :file: NAME',
  'image:: NAME',
])("%j stays inside the manual's folders, unless -I adds one", (directive) => {
  const root = scratch({ 'manual/page.rst': '', 'other/note.txt': 'private' });
  symlinkSync(join(root, 'other/note.txt'), join(root, 'manual/link.txt'));
  for (const name of ['../other/note.txt', join(root, 'other/note.txt'), 'link.txt']) {
    const readWith = (include: string[]) =>
      read(`.. ${directive.replace('NAME', name)}\n`, { include }, join(root, 'manual/page.rst'));
    expect(readWith([]).problems).toEqual(['1 file-outside']);
    expect(JSON.stringify(readWith([]).tree)).not.toMatch(/private|"path"/);
    expect(JSON.stringify(readWith([join(root, 'other')]).tree)).toMatch(/private|"path"/);
  }
});
