import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Block, Inline } from '../../../extractor/tree/nodes.ts';
import { textOf } from '../../../extractor/tree/text.ts';
import { selectAll, walk } from '../../../extractor/tree/walk.ts';
import { CORPUS, testWith } from '../../support/environment.ts';
import { corpusManuals, manualFrom } from '../../support/manuals.ts';
import { lostWords } from '../lost-words.ts';
import { hostileText, manualOfBlocks, plain, randomContent } from '../random-manuals.ts';
import { readBack, write } from './read-back.ts';

const runs = { seed: 7, numRuns: Number(process.env.RUNS ?? 100) };
const withoutSpaces = (text: string) => text.replace(/\s/g, '');
const roundTrip = (blocks: Block[]) => readBack(write(manualOfBlocks(structuredClone(blocks))));

test('any tree reads back with every word', () => {
  fc.assert(
    fc.property(randomContent, ({ children, words }) => {
      const text = textOf(roundTrip(children));
      expect(words.filter((word) => !text.includes(word))).toEqual([]);
    }),
    runs,
  );
});

const PLACES: Record<string, (children: Inline[]) => Block> = {
  paragraph: (children) => ({ type: 'paragraph', children }),
  heading: (children) => ({ type: 'heading', depth: 2, children }),
  'list item': (children) => ({
    type: 'list',
    ordered: false,
    children: [{ type: 'listItem', children: [PLACES.paragraph(children)] }],
  }),
  cell: (children) => ({
    type: 'table',
    children: [
      { type: 'tableRow', header: true, children: [{ type: 'tableCell', children: [PLACES.paragraph(children)] }] },
    ],
  }),
};

const phrase = fc.array(
  fc
    .tuple(fc.constantFrom('text', 'text', 'inlineCode', 'emphasis', 'strong', 'delete', 'link', 'both'), hostileText)
    .map(([type, value]): Inline => {
      if (type === 'text' || type === 'inlineCode') return { type, value };
      if (type === 'both')
        return {
          type: 'strong',
          children: [
            { type: 'emphasis', children: [plain(value)] },
            { type: 'inlineCode', value },
          ],
        };
      return type === 'link' ? { type, url: 'a.html', children: [plain(value)] } : { type, children: [plain(value)] };
    }),
  { maxLength: 4 },
);

test.each(Object.keys(PLACES))('text in a %s never becomes markup, and markup never text', (place) => {
  fc.assert(
    fc.property(phrase, (children) => {
      expect(withoutSpaces(textOf(roundTrip([PLACES[place](children)])))).toBe(withoutSpaces(textOf(children)));
    }),
    runs,
  );
});

test('code reads back exactly', () => {
  fc.assert(
    fc.property(hostileText, (value) => {
      expect(roundTrip([{ type: 'code', value }]).children).toMatchObject([{ type: 'code', value }]);
    }),
    runs,
  );
});

testWith('corpus/texinfo')(
  'the sed manual reads back with every word, and each of its links leads somewhere',
  async () => {
    const [sed] = await corpusManuals(join(CORPUS, 'texinfo/sed-4.9/sed.texi'));
    const { tree } = await manualFrom({ 'sed.md': write(sed) });
    const pieces: string[] = [];
    walk(tree, (node) => {
      if (['paragraph', 'heading', 'rubric', 'code'].includes(node.type)) pieces.push(textOf(node));
    });
    expect(lostWords(sed.tree.children, pieces.join(' '))).toEqual([]);
    const references = selectAll(tree, 'reference');
    expect(references.length).toBeGreaterThan(400);
    expect(references.filter(({ resolved }) => !resolved).map(({ target }) => target)).toEqual([]);
  },
);
