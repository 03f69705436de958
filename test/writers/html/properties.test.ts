import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeHtml } from '../../../extractor/writers/html/index.ts';
import { safeUrl } from '../../../extractor/writers/html/urls.ts';
import { elementsOf, shownText } from '../../site/html.ts';
import { testWith } from '../../support/environment.ts';
import { corpusManuals } from '../../support/manuals.ts';
import { lostWords, textBlocks } from '../lost-words.ts';
import { manualOfBlocks, randomContent } from '../random-manuals.ts';
import { mainOf } from './render.ts';

const RUNS = { seed: 6, numRuns: 150 };

const markup = fc
  .array(
    fc.constantFrom(...`<script> </code> </pre> </title> </main> <!-- <b "> ' " &lt; & onload= \\`.split(' '), ' '),
    { maxLength: 5 },
  )
  .map((pieces) => `x${pieces.join('')}x`);

/** The text in each place of a tree that holds a string. */
function blocksWith(value: string) {
  const text = [{ type: 'text', value }];
  const paragraph = (...children) => ({ type: 'paragraph', children });
  return [
    { type: 'heading', depth: 1, id: value, number: value, children: text },
    paragraph(
      { type: 'link', url: `a${value}`, title: value, classes: [value], children: text },
      { type: 'image', url: value, alt: value, width: value },
      { type: 'styled', style: 'abbreviation', expansion: text, children: text },
      { type: 'reference', kind: 'label', target: `no${value}`, children: [] },
      { type: 'inlineCode', value },
      { type: 'footnoteReference', identifier: value, label: value },
      { type: 'indexTerm', index: 'cp', term: text },
    ),
    { type: 'footnoteDefinition', identifier: value, label: value, children: [paragraph(...text)] },
    { type: 'code', lang: value, value },
    { type: 'admonition', kind: value, title: text, children: [] },
    { type: 'generated', what: 'index', name: 'cp' },
  ];
}

test('no word is lost, however blocks nest', () =>
  fc.assert(
    fc.asyncProperty(randomContent, async ({ children, words }) => {
      const shown = shownText(mainOf(await writeHtml(manualOfBlocks(children))));
      expect(words.filter((word) => !shown.includes(word))).toEqual([]);
    }),
    RUNS,
  ));

test('text never becomes an element or an attribute', async () => {
  const mainWith = async (value: string) => mainOf(await writeHtml(manualOfBlocks(blocksWith(value))));
  const shapeOf = (main) =>
    elementsOf(main).map(({ tagName, attrs }) =>
      [tagName, ...attrs.map(({ name }) => name).filter((name) => name !== 'class')].join(' '),
    );
  const plain = shapeOf(await mainWith('x'));
  await fc.assert(
    fc.asyncProperty(markup, async (value) => {
      const main = await mainWith(value);
      expect(shapeOf(main)).toEqual(plain);
      expect(shownText(elementsOf(main).find(({ tagName }) => tagName === 'pre'))).toBe(value);
    }),
    RUNS,
  );
});

test.each(['javascript:x', ' JaVaScRiPt:x', 'java\nscript:x', '\x01javascript:x', 'data:text/html,x', 'vbscript:x'])(
  'the address %j is refused',
  (url) => expect(safeUrl(url)).toBeUndefined(),
);

testWith('corpus')('no word of the bash manual is lost', async () => {
  const [manual] = await corpusManuals('bash@5.2');
  const html = await writeHtml(manual);
  expect(lostWords(textBlocks(manual), shownText(mainOf(html.replace(/<\/?(samp|sup|sub)>/g, ' '))))).toEqual([]);
});
