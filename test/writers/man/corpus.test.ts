import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Manual } from '../../../extractor/link/manual.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { writeManPages } from '../../../extractor/writers/man/index.ts';
import { layOut } from '../../../extractor/writers/man/layout.ts';
import { CORPUS, scratch, testWith } from '../../support/environment.ts';
import { corpusManuals, manualFrom } from '../../support/manuals.ts';
import { lostWords, textBlocks } from '../lost-words.ts';
import { formattedTogether, run } from './format.ts';

const PYTHON = '/usr/share/doc/python3.11/html/_sources';
const test = testWith('corpus', 'groff', 'mandoc');

function publish(manuals: Manual[]) {
  const diagnostics = new Diagnostics();
  const files = writeManPages(manuals, { diagnostics });
  const folder = scratch(Object.fromEntries(files.map(({ path, content }) => [path, content])));
  return { folder, diagnostics, pages: files.filter(({ content }) => !content.startsWith('.so ')) };
}

/** Lints each page, and gives its text by its path. */
function expectSilence({ pages }: ReturnType<typeof publish>) {
  const { texts, complaints } = formattedTogether(pages.map(({ content }) => content));
  expect(complaints).toBe('');
  return new Map(pages.map(({ path }, index) => [path, texts[index]]));
}

let bundledManuals: Promise<{ manuals: Manual[] } & ReturnType<typeof publish>> | undefined;

function bundled() {
  bundledManuals ??= corpusManuals('bash@5.2', 'readline@8.2', 'history@8.2', 'python-readline@3.11').then(
    (manuals) => ({ manuals, ...publish(manuals) }),
  );
  return bundledManuals;
}

test('the pages of the bundled manuals pass both formatters and lose no word', async () => {
  const { manuals, ...published } = await bundled();
  const texts = expectSilence(published);
  expect(published.diagnostics.all).toEqual([]);
  for (const manual of manuals) {
    const section = manual.source.config.man.section ?? '1';
    const text = [`man${section}/${manual.name}.${section}`, `man7/${manual.name}-appendix.7`].map(texts.get, texts);
    // The heading of a node may give way to the title of a section.
    const blocks = textBlocks(manual).filter(({ type }) => type !== 'heading' || !manual.source.config.man.sections);
    expect(lostWords(blocks, text.join('\n'))).toEqual([]);
  }
  const builtins = manuals[0].entries.filter(({ kind, name }) => kind === 'builtin' && /^\w/.test(name));
  expect(builtins.length).toBeGreaterThan(50);
  for (const { name, body } of builtins)
    expect(lostWords(body, texts.get(`man1/bash-${name}.1`) ?? ''), name).toEqual([]);
});

test('every part that the bundled sections name is in the manual', async () => {
  const { manuals } = await bundled();
  const missing: string[] = [];
  for (const manual of manuals) layOut(manual, manual.source.config.man.sections ?? [], (what) => missing.push(what));
  expect(missing).toEqual([]);
});

test('every builtin and group of C functions has a summary of its own', async () => {
  const { manuals, pages } = await bundled();
  const rules = manuals.flatMap((manual) => manual.source.config.man.pages);
  const summaries = new Set(rules.flatMap((rule) => [rule.summary, ...Object.values(rule.summaries)]));
  const own = pages.filter(({ path }) => !path.endsWith('-appendix.7'));
  const stated = own.map(({ content }) => /^\.SH NAME\n.* \\- (.*)/m.exec(content)?.[1]);
  expect(stated.filter((summary) => !summaries.has(summary))).toEqual(
    manuals.map(({ source }) => source.config.description),
  );
});

testWith(
  'corpus',
  'man',
  'lexgrog',
)('the output serves as MANPATH, aliases too', async () => {
  const { folder } = await bundled();
  const man = (...args: string[]) => run('man', args, '', { MANPATH: folder, MANWIDTH: '80', LC_ALL: 'C' }).stdout;
  expect(man('bash-read')).toMatch(/SYNOPSIS\n +read \[-ers\] \[-a aname\]/);
  expect(man('3', 'add_history')).toContain(
    '#include <readline/history.h>\n\n       void add_history(const char *string);',
  );
  expect(man('3', 'rl_unbind_key')).toContain('int rl_bind_key(int key, rl_command_func_t *function);');
  expect(man('5', 'inputrc')).toContain('bell-style');
  expect(run('lexgrog', [join(folder, 'man1/bash-read.1')]).stdout).toContain('"bash-read - read a line');
  expect(run('lexgrog', [join(folder, 'man3/add_history.3')]).stdout).toContain('"clear_history - add, replace');
});

function expectWhole(manual: Manual) {
  const [text] = expectSilence(publish([manual])).values();
  expect(lostWords(textBlocks(manual), text)).toEqual([]);
}

for (const file of ['sed-4.9/sed', 'make-4.4.1/make', 'coreutils-9.1/coreutils', 'texinfo-7.3/texinfo']) {
  testWith(
    'corpus/texinfo',
    'groff',
    'mandoc',
  )(`the page of ${file} passes both formatters and loses no word`, async () => {
    expectWhole((await corpusManuals(join(CORPUS, 'texinfo', `${file}.texi`)))[0]);
  });
}

test("the page of Python's LaTeX edition passes both formatters and loses no word", async () => {
  expectWhole((await corpusManuals('python-readline@2.5'))[0]);
});

testWith(
  PYTHON,
  'groff',
  'mandoc',
)("a spread of Python's library pages passes both formatters and loses no word", async () => {
  const names = readdirSync(join(PYTHON, 'library'))
    .sort()
    .filter((_, index) => index % 20 === 0);
  const files = names.map((name) => [name.replace(/\.txt$/, ''), readFileSync(join(PYTHON, 'library', name))]);
  expectWhole(await manualFrom(Object.fromEntries(files)));
});
