import { expect, onTestFinished, test } from 'vitest';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { DownloadWriter } from '../../extractor/pipeline/downloads.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { manualFrom } from '../support/manuals.ts';

const FILES = {
  'manual.yaml': 'name: tea\nsource: tea.texi\n',
  'tea.texi': `@node Top\n@top Tea\n\nPour. @image{urn}\n\n${'@c padding, which makes the manual a large one\n'.repeat(2500)}`,
  'checks/pour.md': '## Pouring\n\nIt is *hot*.\n\n```console\n$ echo poured\npoured\n```\n',
};

test("a large manual's Info and man pages are written in a thread, to the same effect", async () => {
  const manual = await manualFrom(FILES);
  const checks = collectChecks([manual], { diagnostics: new Diagnostics() });
  const results = checks.map((check) => ({ id: check.id, manual: 'tea', kind: check.kind, status: 'verified' }));
  const write = async (source) => {
    const diagnostics = new Diagnostics();
    const { files } = await new DownloadWriter([source], { diagnostics }).write([manual], checks, { results });
    const texts = (await files).map(({ path, content }) => [path, Buffer.from(content).toString()]);
    return { files: Object.fromEntries(texts), problems: diagnostics.all };
  };
  let answers = 0;
  const count = (thread) => thread.on('message', () => answers++);
  process.on('worker', count);
  onTestFinished(() => void process.off('worker', count));

  const inThreads = await write(manual.source);
  expect(answers).toBe(2);
  expect(inThreads.files['man/man1/tea.1']).toContain('echo poured');
  expect(inThreads.problems).toMatchObject([{ code: 'info-image-text', line: 4 }]);

  expect(await write({ ...manual.source, use: { plugins: [] } })).toEqual(inThreads);
  expect(answers).toBe(2);
});

test.for([
  ['html', false, false],
  ['not html', true, true],
  ['man', false, true],
  ['texinfo', true, false],
])('text that is only for %s is in the outputs that it is for', async ([condition, inInfo, inMan]) => {
  const manual = await manualFrom({
    'manual.yaml': 'name: tea\nsource: tea.rst\n',
    'tea.rst': `Tea\n===\n\nPour.\n\n.. only:: ${condition}\n\n   Samovar.\n`,
  });
  const writer = new DownloadWriter([manual.source], { diagnostics: new Diagnostics() });
  const files = await (await writer.write([manual], [], { results: [] })).files;
  expect(files.map(({ path, content }) => [path, Buffer.from(content).includes('Samovar')])).toEqual([
    ['info/tea.info', inInfo],
    ['man/man1/tea.1', inMan],
  ]);
});
