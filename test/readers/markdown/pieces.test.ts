import fc from 'fast-check';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { parseInPieces } from '../../../extractor/readers/markdown/pieces.ts';

const parser = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter).freeze();
const LONG = 'tea '.repeat(700).trim();
const BLOCKS = [
  LONG,
  `# Pot\n\n${LONG}`,
  `\`\`\`\n${LONG}\n\n# code\n\nmore\n\`\`\``,
  `<!--\n${LONG}\n\n# comment\n-->`,
  `- ${LONG}\n\n- milk`,
  '---\nnot: front matter\n---',
  '| a | b |\n|---|---|\n| c | d |',
  'See [Green  Tea], [this][green tea], [none] and a note.[^n]',
  '> See [green\n> tea].',
  '[green tea]: https://example.org/',
  '[^N]: A note.',
];

test('a long document gives the tree that remark gives for it whole', () => {
  const documents = fc.array(fc.constantFrom(...BLOCKS), { minLength: 15, maxLength: 30 });
  fc.assert(
    fc.property(documents, fc.constantFrom('', '```\nunclosed\n'), (blocks, last) => {
      const text = `---\ntitle: Tea\n---\n\n${blocks.join('\n\n')}\n\n${last}`;
      expect(parseInPieces(text, (piece) => parser.parse(piece)).children).toEqual(parser.parse(text).children);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('remark never sees much of a long document at once', () => {
  const lengths = [];
  parseInPieces(`# Pot\n\n${LONG}\n\n`.repeat(100).replaceAll('Pot', '*Pot*'), (piece) => {
    lengths.push(piece.length);
    return parser.parse(piece);
  });
  expect(lengths.length).toBeGreaterThan(10);
  expect(Math.max(...lengths)).toBeLessThan(20_000);
});
