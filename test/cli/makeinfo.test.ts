import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { makeinfoCommand } from '../../extractor/cli/makeinfo/index.ts';
import { parseRequest } from '../../extractor/cli/makeinfo/options.ts';
import { runCli } from '../support/cli.ts';
import { contentsOf, scratch, testWith } from '../support/environment.ts';
import { TEXI2ANY } from '../writers/info/convert.ts';

const TEA = `\\input texinfo
@setfilename cup.info
@settitle Tea
@copying
Free --> to copy.
@end copying
@contents
@node Top
@top Tea
See @ref{Time} and @ref{Leaves}.@footnote{One.}
@node Br@'ewing
@chapter Brewing
@cindex pot @subentry warm
@anchor{Time}Run @code{steep}---now. @copyright{}

Wait.@footnote{Two.}
@node Leaves
@section Leaves
@float Figure,A leaf
@image{leaf,,,A leaf}
@end float
@node 2 cups
@subsection Cups
@node Index
@unnumbered Index
@printindex cp
@bye
`;

const START = process.cwd();
afterEach(() => {
  process.chdir(START);
  vi.restoreAllMocks();
});

/** Runs in a new folder that has `tea.texi`, and gives the files that appeared there. */
async function makeinfo(line: string | string[], given: Record<string, string> = {}, cwd = '.') {
  const inputs = { 'tea.texi': TEA, 'leaf.png': 'picture', ...given };
  const folder = scratch(inputs);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += Buffer.from(text).toString();
      return true;
    });
  }
  process.chdir(join(folder, cwd));
  const status = await makeinfoCommand(typeof line === 'string' ? line.split(' ') : line);
  const written = Object.entries(contentsOf(folder)).filter(([name]) => !(name in inputs));
  const files = Object.fromEntries(written.map(([name, text]) => [name, Buffer.from(text, 'latin1').toString()]));
  return { status, files, names: Object.keys(files).sort(), ...printed };
}

describe('the command line', () => {
  test('follows the rules of getopt', () => {
    const args = ['a', '--plain', '-Ione:two', '-I', 'three', '-Px', '-Py', '-Fof', '--fill=60', '-D', 'A b  c', '-DB'];
    expect(parseRequest([...args, '-UC', '--noifinfo', '-c', 'SPLIT node', '-', '--', '--html'])).toMatchObject({
      format: 'plaintext',
      files: ['a', '-', '--html'],
      lastFolders: ['one', 'two', 'three'],
      firstFolders: ['y', 'x'],
      variables: { FORCE: true, OUTFILE: 'f', FILLCOLUMN: 60, SPLIT: 'node' },
      flags: new Map(Object.entries({ A: 'b  c', B: '1', C: null })),
      conditionals: new Map([['info', false]]),
    });
  });

  test.each([
    ['--tea', 'unknown option --tea'],
    ['-x', 'unknown option -x'],
    ['--css', 'ambiguous: --css-include, --css-ref'],
    ['-o', '-o needs a value'],
    ['--html=1', '--html takes no value'],
    ['--split=page', '--split must be chapter or section or node'],
    ['--fill-column=0', '--fill-column must be a whole number'],
    ['-cTOP_FILE=../x', 'a name with no folder'],
    ['--docbook', 'cannot write docbook'],
    ['-cTEXINFO_OUTPUT_FORMAT=latex', 'cannot write latex'],
  ])('refuses %s', (option, message) => {
    expect(() => parseRequest([option])).toThrow(message);
  });

  test('warns of what has no effect, unless told not to', async () => {
    const line = '--init-file=x -c USE_ISO=1 tea.texi';
    const { status, stderr } = await makeinfo(line);
    expect([status, stderr.match(/\S+(?= has no effect)/g)]).toEqual([0, ['--init-file', 'USE_ISO']]);
    expect((await makeinfo(`${line} --no-warn`)).stderr).toBe('');
  });

  test('reads standard input, and gives a version that configure scripts accept', async () => {
    const [piped, version] = await Promise.all([
      runCli(['makeinfo', '--no-headers'], { input: '@node Top\n@code{x}\n' }),
      runCli(['makeinfo', '--version']),
    ]);
    expect(piped).toMatchObject({ status: 0, stdout: '‘x’\n' });
    expect(version.stdout).toMatch(/^.*trueman.*GNU texinfo\D*7\.2\n/);
  });
});

test.each([
  ['tea.texi', ['cup.info']],
  ['-o x tea.texi', ['x']],
  ['--output=d/ tea.texi', ['d/cup.info']],
  ['-o - --split-size=1 tea.texi', []],
  ['--split-size=700 tea.texi', ['cup.info', 'cup.info-1', 'cup.info-2']],
  ['--split-size=700 --no-split tea.texi', ['cup.info']],
  ['--plaintext -o d/ tea.texi', ['d/cup.txt']],
  ['--html --no-split tea.texi', ['cup.html']],
  ['--html -o /dev/null tea.texi', []],
  [
    '--html --split=chapter --no-node-files -o d tea.texi',
    ['Brewing.html', 'Index.html', 'index.html', 'leaf.png'].map((name) => `d/${name}`),
  ],
  ['-o x tea.texi b.txi', ['b.info', 'x']],
  ['-o d/ tea.texi b.txi', ['d/b.info', 'd/cup.info']],
  ['up.texi', ['far.info']],
])('%s writes %j', async (line, names) => {
  const given = { 'b.txi': '@node Top\n', 'up.texi': '@setfilename ../far.info\n@node Top\n' };
  expect(await makeinfo(line, given)).toMatchObject({ status: 0, names, stderr: '' });
});

test('an error stops the output, unless an option says otherwise', async () => {
  const given = { 'b.texi': '@node Top\n@ref{A} @ref{B}\n' };
  expect(await makeinfo('b.texi', given)).toMatchObject({ status: 1, names: [] });
  expect((await makeinfo('-e1 b.texi', given)).stderr).toMatch(/^b.texi:2:1: error.*\n.*and 1 more.*\n$/);
  expect(await makeinfo('--force b.texi', given)).toMatchObject({ status: 0, names: ['b.info'] });
  expect(await makeinfo('--no-validate b.texi', given)).toMatchObject({ status: 0, names: ['b.info'], stderr: '' });
  expect(await makeinfo('-o tea.texi tea.texi')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is the input tea\.texi/),
  });
});

test('of two inputs with one output the second is refused, and both are named', async () => {
  const given = { 'b.texi': '@setfilename cup.info\n@node Top\n' };
  expect(await makeinfo('tea.texi b.texi', given)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cup.info is the output of tea.texi, so it cannot be the output of b.texi'),
  });
  expect(await makeinfo('-o /dev/null tea.texi b.texi', given)).toMatchObject({ status: 0 });
  expect(await makeinfo('tea.texi tea.texi')).toMatchObject({ status: 0 });
});

test.each([
  ['--no-number-sections', /^Brewing\n\*{7}/m],
  ['--disable-encoding', /'steep'--now\. {2}\(C\)/],
  ['-cASCII_DASHES_AND_QUOTES=0', /‘steep’—now/],
  ['--paragraph-indent=1', /^ Wait/m],
  ['--footnote-style=separate', /Node: Top-Footnotes/],
  ['--document-language=de', /Info-documentlanguage: de/],
  ['-cTOP_NODE_UP=(drinks)', /Node: Top.*Up: \(drinks\)/],
])('%s changes the Info', async (option, pattern) => {
  expect((await makeinfo('-o - tea.texi')).stdout).not.toMatch(pattern);
  expect((await makeinfo(`${option} -o - tea.texi`)).stdout).toMatch(pattern);
});

test("includes are found in makeinfo's order, and only in its folders and the package", async () => {
  const given = {
    'doc/a.texi': '@include b\n@include c\n',
    'doc/b': 'doc\n',
    'p/b': 'p\n',
    'i/b': 'i\n',
    'i/c': 'c\n',
  };
  expect((await makeinfo('--plaintext -Ii doc/a.texi', given)).stdout).toBe('doc c\n');
  expect((await makeinfo('--trace-includes -Ii -Pp doc/a.texi', given)).stdout).toBe('p/b\ni/c\n');
  const outside = { 'doc/a.texi': '@include ../b\n', b: 'above\n' };
  expect((await makeinfo('--plaintext a.texi', outside, 'doc')).stderr).toContain('[file-outside]');
  expect((await makeinfo('--plaintext a.texi', { ...outside, 'configure.ac': '' }, 'doc')).stdout).toBe('above\n');
});

test('-E writes the source with macros, values, conditionals and includes expanded', async () => {
  const head = '\\input texinfo\n@macro m{x}\n<\\x\\>\n@end macro\n@set F b\n@node Top\n';
  const body =
    '@m{@value{F}} @c note\n@iftex\nprint\n@end iftex\n@ifinfo\nscreen\n@end ifinfo\n@include @value{F}\n@bye\n';
  const { stdout } = await makeinfo('--iftex --no-ifinfo -E - -o /dev/null a.texi', {
    'a.texi': head + body,
    b: '@m{in}\n',
  });
  expect(stdout).toBe(`${head}<b> @c note\nprint\n<in>\n@bye\n`);
});

describe('HTML', () => {
  const idsOf = (html: string) => [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);

  test.each(['--split=node', '--split=chapter', '--no-split'])('each link leads somewhere with %s', async (option) => {
    const { files } = await makeinfo(`--html ${option} -o ./ tea.texi`);
    const links = Object.entries(files).flatMap(([name, html]) =>
      [...html.matchAll(/<a [^>]*href="([^"#]*)#?([^"]*)"/g)].map(([, file, id]) => ({ file: file || name, id })),
    );
    expect(links.length).toBeGreaterThan(15);
    expect(links.filter(({ file, id }) => !files[file] || (id && !idsOf(files[file]).includes(id)))).toEqual([]);
    for (const html of Object.values(files)) expect(idsOf(html)).toEqual([...new Set(idsOf(html))]);
  });

  for (const option of ['--split=node', '--split=section']) {
    testWith(TEXI2ANY)(`has the files and anchors of texi2any 7.2 with ${option}`, async () => {
      const cwd = scratch({ 'tea.texi': TEA, 'leaf.png': '' });
      execFileSync(TEXI2ANY, ['--html', option, 'tea.texi'], { cwd });
      const theirs = Object.entries(contentsOf(cwd)).filter(([name]) => name.endsWith('.html'));
      const { files, names } = await makeinfo(`--html ${option} tea.texi`);
      expect(names).toEqual([...theirs.map(([name]) => name), 'cup_html/leaf.png'].sort());
      const target = (html: string) => /content="0; url=(.*?)"/.exec(html)?.[1];
      for (const [name, html] of theirs) {
        expect(idsOf(files[name])).toEqual(expect.arrayContaining(idsOf(html).filter((id) => !id.startsWith('toc-'))));
        expect(target(files[name])).toBe(target(html));
      }
    });
  }

  test("takes the user's styles and markup, and keeps the manual's text out of them", async () => {
    const options = [
      '--html',
      '--css-ref=/a.css?x&y',
      '--css-include',
      'b.css',
      '-c',
      'PRE_BODY_CLOSE=<hr>',
      '-cNO_CSS=1',
    ];
    const { files } = await makeinfo([...options, '-o', 'd', 'tea.texi'], { 'b.css': 'p::after{content:"</style>"}' });
    const page = files['d/Leaves.html'];
    expect(page.match(/<style>.*?<\/style>/gs)).toEqual(['<style>p::after{content:"<\\/style>"}</style>']);
    expect(page).toContain('<link rel="stylesheet" type="text/css" href="/a.css?x&amp;y">');
    expect(page).toContain('<hr></body>');
    expect(page).toMatch(/<!--\nFree –> to copy\.\n-->/);
    expect(page).toMatch(/rel="up".*<img src="leaf.png".*"Brewing.html" rel="prev".*"2-cups.html" rel="next"/s);
    expect((await makeinfo('--html --no-headers -o d tea.texi')).files['d/Leaves.html']).not.toContain('<nav');
  });
});
