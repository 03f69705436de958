import fc from 'fast-check';
import { expect, test } from 'vitest';
import { piecesOf } from '../../extractor/link/shell/pieces.ts';
import { explain } from '../../extractor/site/explain/explain.ts';
import { mayBeCommandLine } from '../../extractor/site/explain/format.ts';
import { labelsOf } from '../../extractor/site/explain/labels.ts';
import { testWith } from '../support/environment.ts';
import { corpusManuals } from '../support/manuals.ts';

const EVERYTHING = { has: () => true, usageOf: () => undefined };

const keysOf = (code: string, role: string) =>
  piecesOf(code, EVERYTHING)
    .map(({ key }) => key)
    .filter((key) => key.startsWith(role));

test.each([
  ['a 2>&1 >&- 3>&1- >&log >&$x', 'redirection', ['>&', '>&-', '>&n-', '&>']],
  ['x=* a "*" \\? <<< *; [[ * =~ a* ]]', 'pattern', []],
  ['a *; [[ x == ? ]]; case x in [ab]) esac', 'pattern', ['*', '?', '[']],
  ['a "b | c" && d # e | f', 'operator', ['&&']],
  ['[[ a && b ]] || ((c && d))', 'operator', ['||']],
  ['a ${#@} ${@:2} ${b[@]:1} ${c-d} ${!e}', 'parameter', ['#@', '@:i', 'x[@]:i', 'x:-', 'without colon', '!x']],
  ['a=1 b; c=(); d+=1; export e=1', 'assignment', ['before command', '=(', '+=', '=']],
  ['if a; then', 'keyword', ['if']],
  ['a|b) c ;;', 'operator', []],
])('%s has these pieces as %s: %j', (code, role, spellings) => {
  expect(keysOf(code, role)).toEqual(spellings.map((spelling) => `${role} ${spelling}`));
});

test('any text gives pieces that lie within it', () => {
  const signs = fc.constantFrom(
    ...'$ ( ) { } [ ] ` " \' \\ < > & | ; # = a if then for do case in'.split(' '),
    ' ',
    '\n',
  );
  const texts = fc.array(signs, { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));
  const liesWithin = (text: string) =>
    piecesOf(text, EVERYTHING).every(({ start, end }) => start >= 0 && start <= end && end <= text.length);
  fc.assert(fc.property(texts, liesWithin), { seed: 1, numRuns: 500 });
  expect(liesWithin('$('.repeat(300))).toBe(true);
});

test('a question in words does not load the parser', () => {
  const queries = ['loop over array', "what's a here-document?", '$?', 'ls | wc', 'set -e'];
  expect(queries.filter(mayBeCommandLine)).toEqual(['ls | wc', 'set -e']);
});

testWith('corpus')("a command line is labelled from bash's manual", async () => {
  const [bash] = await corpusManuals('bash@5.2');
  const labels = labelsOf(bash) ?? { labels: {}, usages: {} };
  const titlesOf = (line: string) => explain(line, labels).map(({ pieces, title }) => `${pieces[0]} is ${title}`);
  expect(titlesOf('for f in *.txt; do mv -- "$f" "${f%.txt}.md" 2>&1; done')).toEqual([
    'for … in … do … done is for',
    '* is *',
    '"$f" is "..."',
    '$f is ${parameter}',
    '${f%.txt} is ${parameter%word}',
    '2>&1 is >&',
  ]);
  expect(titlesOf('[ -f = -n -a -d x ]')).toEqual(['[ is [', '= is =', '-a is test', '-d is -d']);
  expect(titlesOf('command local -rn x')).toEqual([
    'command is command',
    'local is local',
    '-r is declare -r',
    '-n is declare -n',
  ]);
  expect(titlesOf('-a|-b) shift 2 ;;')).toEqual(['shift is shift', ';; is ;;']);
  expect(titlesOf('cd x || exit; then')).toEqual(['cd is cd', '|| is ||', 'exit is exit']);
  expect(titlesOf('read -r')).toEqual([]);
  expect(titlesOf('constructor -r toString')).toEqual([]);
  const named = Object.keys(bash.source.config.shell?.pieces ?? {});
  expect(named.filter((key) => !labels.labels[key]?.sentence)).toEqual([]);
});
