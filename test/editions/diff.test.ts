import { expect, test } from 'vitest';
import { diffManuals } from '../../extractor/editions/diff.ts';
import { excerptOf } from '../../extractor/editions/word-diff.ts';
import { manualFrom } from '../support/manuals.ts';

const texinfo = (body: string) => ({ 'a.texi': `@node Top\n@top A\n@node One\n@chapter One\n${body}\n@bye\n` });
const table = (...items: string[]) =>
  texinfo(`@table @code\n${items.map((item) => `@item ${item}\n`).join('')}@end table`);

async function diff(old: Record<string, string>, current: Record<string, string>) {
  const { added, removed, changed } = diffManuals(await manualFrom(old), await manualFrom(current));
  const marks = { same: '', added: '+', removed: '-' };
  return [
    ...added.map(({ kind, name }) => `+${kind}:${name}`),
    ...removed.map(({ kind, name }) => `-${kind}:${name}`),
    ...changed.map(
      ({ name, words }) => `${name}: ${words.map(({ change, text }) => marks[change] + text.trim()).join('|')}`,
    ),
  ];
}

test('entries are added, removed and changed word by word', async () => {
  expect(await diff(table('-a\nOld.', '-b\nWaits ten seconds.'), table('-b\nWaits five seconds.', '-c\nNew.'))).toEqual(
    ['+option:-c', '-option:-a', '-b: -b Waits|-ten|+five|seconds.'],
  );
});

test.each([
  ['refilling', 'Some  words\nhere.', 'Some\nwords here.'],
  ['a new paragraph', 'One. Two.', 'One.\n\nTwo.'],
  ['another kind of code', 'Set @code{HOME}.', 'Set @env{HOME}.'],
  ['code where there was none', 'Give -x to it.', 'Give @samp{-x} to it.'],
  ['quotes that became markup', "The ``point'' moves.", 'The @dfn{point} moves.'],
  ['small capitals', 'By POSIX rules.', 'By @sc{posix} rules.'],
  ['an index entry or a comment', 'Text.', '@cindex text\n@c why\nText.'],
  ['a glyph for its spelling', 'And so on...', 'And so on@dots{}'],
])('%s is no change', async (_name, old, current) => {
  expect(await diff(table(`-a\n${old}`), table(`-a\n${current}`))).toEqual([]);
});

test.each([
  ['the case of an option', '@code{-x}', '@code{-X}'],
  ['a dash more', '@code{-all}', '@code{--all}'],
  ['quotes in code', '@code{echo "$x"}', "@code{echo '$x'}"],
  ['an operator', '@code{a < b}', '@code{a > b}'],
  ['the order of words', 'dog bites man', 'man bites dog'],
  ["a link's address", '@uref{https://a.example, here}', '@uref{https://b.example, here}'],
])('%s is a change', async (_name, old, current) => {
  expect(await diff(table(`-a\n${old}`), table(`-a\n${current}`))).toEqual([expect.stringMatching(/^-a: .*\|-.*\|\+/)]);
});

test('an entry that only moved is no change', async () => {
  expect(await diff(table('-a\nA.', '-b\nB.'), table('-b\nB.', '-a\nA.'))).toEqual([]);
});

test('text outside any entry is compared by section', async () => {
  expect(await diff(texinfo('It is slow.'), texinfo('It is quick.\n@section Two\nMore.'))).toEqual([
    '+section:Two',
    'One: One It is|-slow|+quick|.',
  ]);
});

test('the same text in two formats is no change', async () => {
  const markdown = { 'a.md': '# Title\n\nRun `x -y` *now*.\n\n## Part\n\n- one\n- two\n' };
  const rst = { 'a.rst': 'Title\n=====\n\nRun ``x -y``\n**now**.\n\nPart\n----\n\n* one\n* two\n' };
  expect(await diff(markdown, rst)).toEqual([]);
});

test('a text that is wholly rewritten is compared in the end', async () => {
  const words = (stem: string) => Array.from({ length: 20_000 }, (_, index) => `${stem}${index}`).join(' ');
  expect(await diff(table(`-a\n${words('x')}`), table(`-a\n${words('y')}`))).toEqual([
    expect.stringMatching(/x19999\|\+.*y0 /),
  ]);
});

test('an excerpt keeps the words beside each change', () => {
  const runs = [
    { change: 'same', text: 'a b c d e f' },
    { change: 'added', text: ' X' },
    { change: 'same', text: ' g h i j k l' },
  ] as const;
  expect(
    excerptOf(runs, 2)
      .map(({ text }) => text)
      .join(''),
  ).toBe(' … e f X g h …');
});
