import fc from 'fast-check';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { parseInPieces } from '../../../extractor/readers/markdown/pieces.ts';
import { readPlainBlocks } from '../../../extractor/readers/markdown/plain.ts';

const parser = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter).freeze();

const withoutFrontMatter = unified().use(remarkParse).use(remarkGfm).freeze();

/** After an opening `---` that nothing closes, the front matter plugin keeps remark from seeing lists. */
function remarkTree(text: string) {
  const { children } = parser.parse(text);
  return children[0]?.type === 'yaml' ? children : withoutFrontMatter.parse(text).children;
}

const printable = fc.integer({ min: 32, max: 126 }).map((code) => String.fromCharCode(code));
const oddity = fc.oneof(
  printable,
  fc.constantFrom(
    '\n',
    '\n\n',
    '\t',
    '\0',
    '\r',
    '  ',
    '    ',
    'é',
    '\u00a0',
    '\u2028',
    '\ufeff',
    '😀',
    '`',
    '```',
    '~~~',
  ),
  fc.constantFrom(
    'www.tea.org',
    'http://tea.org',
    'a@tea.org',
    '&amp;',
    '\n---',
    '\n===',
    '\n:-',
    '\n1. ',
    ' #',
    '[a]',
  ),
);
const block = fc.constantFrom(
  '# Tea',
  '### 2 cups, please',
  'Boil the water.',
  '## The `*pot*`',
  '`a | b` or `[c]`,\n`<d>`',
  '*Stir* [a], then [^n].',
  '[^n]: Twice.',
  '    indented',
  '1. sugar\n\n   more',
  'a | b\n--|--',
  '<!--\n\n```\n-->',
  "It's hot:\nwait (a little).",
  '```\n```',
  '```\n\n```',
  '```console\n$ echo `date`\n\n  *x*\n```',
  '````sh since=4 entry="$*"\n```\n````',
  '- milk',
  '[a]: /b',
  '---',
);
const documents = fc
  .tuple(
    fc.array(fc.tuple(block, fc.constantFrom('\n', '\n\n', '\n\n', '\n\n\n')), { minLength: 1, maxLength: 5 }),
    fc.array(fc.tuple(fc.nat(), oddity), { maxLength: 3 }),
    fc.boolean(),
  )
  .map(([blocks, insertions, isTrimmed]) => {
    let text = blocks.flat().join('');
    for (const [place, what] of insertions) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + what + text.slice(at);
    }
    return (isTrimmed ? text.trimEnd() : text).replace(/^\ufeff+/, '');
  });

test('plain blocks, and whatever follows them, give the tree that remark gives', () => {
  fc.assert(
    fc.property(documents, (text) => {
      expect(parseInPieces(text, (piece) => parser.parse(piece)).children).toEqual(remarkTree(text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('indented code is kept where its piece needs a footnote from another', () => {
  const text = 'Tea.\n\n    brew\n\nSee.[^n]\n\n```\n```\n\n[^n]: Twice.\n';
  expect(parseInPieces(text, (piece) => parser.parse(piece)).children).toEqual(remarkTree(text));
});

test('a file of transcripts is read whole without remark', () => {
  const text = '# Echo\n\n`echo` prints its words.\n\n```console\n$ echo a\na\n```\n';
  const { blocks, end } = readPlainBlocks(text, 0, 1);
  expect(blocks.map(({ type }) => type)).toEqual(['heading', 'paragraph', 'code']);
  expect(end).toBe(text.length);
});

test('a paragraph of many megabytes is read', () => {
  const text = 'tea, and more tea\n'.repeat(500_000);
  expect(readPlainBlocks(text, 0, 1).end).toBe(text.length);
});
