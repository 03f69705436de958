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

test("a large manual's Info and man pages are written in threads, to the same effect", async () => {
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
