import { describe, expect, test } from 'vitest';
import { link, read } from '../../extractor/index.ts';
import { sentencesOf } from '../../extractor/link/sentences/index.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { writeInfo } from '../../extractor/writers/info/index.ts';
import { CORPUS, scratch, testWith } from '../support/environment.ts';

async function manualOf(name, text) {
  return link(await read(name, { cwd: scratch({ [name]: text }) }))[0];
}

async function sentences(text, name = 'tea.md') {
  return [...sentencesOf(await manualOf(name, text)).values()];
}

const texts = async (...given) => (await sentences(...given)).map(({ text }) => text);
const ids = async (...given) => (await sentences(...given)).map(({ id }) => id);

describe('cutting', () => {
  test.each([
    ['It boils. Is it hot? Yes!', ['It boils.', 'Is it hot?', 'Yes!']],
    ['Run `. Tea` now. `brew` then ends.', ['Run . Tea now.', 'brew then ends.']],
    ['Use a pot (e.g. `big`), i.e. Glass. Pour.', ['Use a pot (e.g. big), i.e. Glass.', 'Pour.']],
    ['It takes $1, $2, ... $N in turn.', ['It takes $1, $2, ... $N in turn.']],
    ['It is "hot." (So wait.) Version 1.2 is not.', ['It is "hot."', '(So wait.)', 'Version 1.2 is not.']],
    ['*It boils. It* steeps', ['It boils.', 'It steeps']],
    ['茶は熱い。待つ。', ['茶は熱い。', '待つ。']],
  ])('%s', async (text, expected) => {
    expect(await texts(text)).toEqual(expected);
  });

  test('list items and table cells are prose, and headings, headers and listings are not', async () => {
    const text = '# Tea\n\n- Boil. Pour.\n\n| Kind | Time |\n|---|---|\n| Green | - |\n\n    Code. More.\n';
    expect(await texts(text)).toEqual(['Boil.', 'Pour.', 'Green']);
  });

  test.each([
    ['tea.md', '\nOne\nline. Two\nlines.\nThree `x`.\n'],
    ['tea.rst', '\nOne\nline. Two\nlines.\nThree ``x``.\n'],
    ['tea.texi', '@node Top\nOne\nline. Two\nlines.\nThree @code{x}.\n'],
  ])('a sentence of %s has the line on which it starts', async (name, text) => {
    expect((await sentences(text, name)).map(({ line }) => line)).toEqual([2, 3, 5]);
  });
});

describe('ids', () => {
  test('users store them, so they never change', async () => {
    expect(await ids('A missing pot gives status 1. Tea is nice.')).toEqual(['16asvq5s5ze8', '16aa0vt9n885']);
  });

  test('refilling, markup and neighbours leave one alone', async () => {
    const [id] = await ids('Give `-a` for "all" cups.');
    expect(await ids('First.\n\nGive\n**-a**   for “all”\ncups. Last.')).toContain(id);
  });

  test.each(['Give `-A` for 2 cups.', 'Give `--a` for 2 cups.', 'Give `-a` for -2 cups.', 'Give 2 for `-a` cups.'])(
    'another wording has another: %s',
    async (text) => {
      expect(await ids(text)).not.toEqual(await ids('Give `-a` for 2 cups.'));
    },
  );

  const TEXINFO = `@node Top
@top Tea
It is off.  It is off.
@table @code
@item brew
It is off.  Give @var{leaf} --- or @samp{'@var{n}'} @dots{} --- to @sc{posix} (@pxref{Top}).
@item pour
It is off.
@end table
`;

  test('the same words have another in each entry, and when they are repeated', async () => {
    const found = (await sentences(TEXINFO, 'tea.texi')).filter(({ text }) => text === 'It is off.');
    expect(found.map(({ entry }) => entry?.name)).toEqual([undefined, undefined, 'brew', 'pour']);
    expect(new Set(found.map(({ id }) => id)).size).toBe(4);
    expect(found[1].id).toBe(`${found[0].id}-1`);
  });

  test('Info has those of its Texinfo', async () => {
    const [{ tree }] = await read('tea.texi', { cwd: scratch({ 'tea.texi': TEXINFO }), target: 'info' });
    const [{ bytes }] = writeInfo(tree, {
      fileName: 'tea.info',
      inputName: 'tea.texi',
      diagnostics: new Diagnostics(),
    });
    expect(await ids(bytes, 'tea.info')).toEqual(await ids(TEXINFO, 'tea.texi'));
  });

  for (const name of ['bash', 'readline', 'history']) {
    const file = `/usr/share/info/${name}.info.gz`;
    testWith('corpus', file)(`the installed ${name}.info has 99.5% of the ids of its Texinfo`, async () => {
      const idsFrom = async (sources) => {
        const env = { ...process.env, TRUEMAN_SOURCES: sources, TRUEMAN_CACHE: scratch(), TRUEMAN_OFFLINE: '1' };
        const [manual] = link(await read(`${name}@${name === 'bash' ? 5.2 : 8.2}`, { env, cwd: scratch() }));
        expect(manual.source.format).toBe(sources ? 'texinfo' : 'info');
        return sentencesOf(manual);
      };
      const [texinfo, info] = [await idsFrom(CORPUS), await idsFrom(undefined)];
      expect([...texinfo.keys()].filter((id) => info.has(id)).length / texinfo.size).toBeGreaterThan(0.995);
    });
  }
});
