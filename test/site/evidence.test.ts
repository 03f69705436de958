import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';
import { expect } from 'vitest';
import { scratch, testWith } from '../support/environment.ts';
import { section } from '../writers/man/format.ts';
import { attribute, elementsOf, faultsOfLinks, shownText } from './html.ts';
import { buildPot } from './pot.ts';

const test = testWith('bash');
let built: Promise<string> | undefined;

/** The second manual is there so that the site has a home page. */
async function read(path: string) {
  built ??= buildPot('.', join(scratch({ 'lid.md': '# Lid\n' }), 'lid.md'));
  return readFileSync(join(await built, path), 'utf8');
}

const pageAt = async (path: string) => parse(await read(`site/${path}.html`));
const all = (node, name: string) =>
  elementsOf(node).filter((each) => attribute(each, 'class')?.split(' ').includes(name));
const words = (node) => shownText(node).replace(/\s+/g, ' ').trim();
const marked = (node) => [attribute(node, 'data-status'), words(node)];

test('a claim that a name exists is marked and worded apart from one of behaviour', async () => {
  const marks = all(await pageAt('pot/Commands'), 'claims').map((claims) => all(claims, 'status').map(marked));
  const exists = ['exists', expect.stringMatching(/^Exist/)];
  const verified = ['verified', expect.stringMatching(/^Verified/)];
  expect(marks).toEqual([
    [exists, exists],
    [verified, exists, verified],
  ]);
});

test('the home page and the page of checks count them apart', async () => {
  expect(all(await pageAt('index'), 'status').map(words)).toEqual([
    '46% of 15 statements checked',
    expect.stringMatching(/^8 checks of behaviour verified on bash/),
    '2 checks of existence only',
    '1 check found the manual wrong',
    '1 check failed',
  ]);
  const [tallies] = all(await pageAt('checks'), 'tallies');
  const claims = elementsOf(tallies).find((row) => row.tagName === 'tr' && words(row).startsWith('pot: claims'));
  expect(elementsOf(claims).map(words)).toEqual(['pot: claims', '1', '2', '–', '–', '–', '–']);
});

test('a verified script shows its set-up and what it had to print', async () => {
  const shown = all(await pageAt('pot/Brewing'), 'conditions').map(words);
  expect(shown).toEqual(['How it was checkedRun firstcup=chinaMust printhello china']);
});

test('each sentence is one element with its status, and keeps its fonts, links and footnotes', async () => {
  const sentences = all(await pageAt('pot/Brewing'), 'sentence');
  expect(sentences.slice(0, 4).map(marked)).toEqual([
    ['checked', 'Sums are exact.[1]'],
    ['set-aside', 'Tea is nice.'],
    ['unchecked', 'Nothing is known of it.'],
    ['checked', 'Counting with echo starts at 1.'],
  ]);
  const tags = sentences.slice(0, 4).map((each) => elementsOf(each).map(({ tagName }) => tagName));
  expect(tags).toEqual([['sup', 'a'], ['em'], ['em'], ['code', 'a']]);
  expect(sentences.map(marked)).toContainEqual(['failed', 'Division <b>rounds</b> up.']);
  expect(sentences.slice(-3, -1).map(words)).toEqual(['The last words.', 'Are these (sic).']);
});

test('an addition with no entry follows its whole passage, and the third of a section is on demand', async () => {
  const [text] = all(await pageAt('pot/Brewing'), 'text');
  const blocks = text.childNodes.filter(({ tagName }) => tagName);
  const outline = blocks.map((each) => {
    const titles = all(each, 'teaches').map(words);
    return titles.length > 0 ? `${each.tagName}: ${titles}` : words(each).slice(0, 8);
  });
  expect(outline.slice(outline.indexOf('Sums are'), -1)).toEqual([
    'Sums are',
    'div: Sums',
    'A cup is',
    'echo "he',
    'and so i',
    'div: Greeting',
    'Two and ',
    'div: Five,Rounding',
    'Products',
    'details: Products',
    'The last',
  ]);
});

test('an entry lists its first two additions that hold, and a man page says where the rest are', async () => {
  const [more] = all(await pageAt('pot/Commands'), 'more');
  expect(all(more, 'teaches').map(words)).toEqual(['Too new', 'Third']);
  const examples = section(await read('man/man1/pot-echo.1'), 'EXAMPLES');
  expect(examples.match(/First|Second|Third|Too new/g)).toEqual(['First', 'Second']);
  expect(examples.replaceAll('\n', ' ')).toMatch(/The HTML manual has 1 more example, in \\fI.*pot\/.*Commands\.html/);
});

test('the manual on one page keeps the additions that find it wrong, and no others', async () => {
  expect(all(await pageAt('pot/-/all'), 'teaches').map(words)).toEqual(['Five', 'Rounding']);
});

test('the page of checks leads with the share, and lists what is unchecked by page and entry', async () => {
  const page = await pageAt('checks');
  expect(words(all(page, 'figures')[0])).toMatch(
    /^46% of the statements of pot are checked 6 shown true and 1 shown false, of 15/,
  );
  const [commands] = elementsOf(all(page, 'unchecked')[0]);
  expect(
    elementsOf(commands)
      .filter(({ tagName }) => ['summary', 'a'].includes(tagName))
      .map(words),
  ).toEqual(['Commands 1', 'echo', 'It ends the line.']);
  expect(faultsOfLinks(join(await built, 'site')).faults).toEqual([]);
});
