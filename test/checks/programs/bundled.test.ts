import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { collectAdditions } from '../../../extractor/checks/additions.ts';
import type { RunnableCheck } from '../../../extractor/checks/check.ts';
import { collectExamples } from '../../../extractor/checks/examples.ts';
import type { Manual } from '../../../extractor/link/manual.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { RUNNERS } from '../../../extractor/verify/programs/index.ts';
import { testWith } from '../../support/environment.ts';
import { corpusManuals } from '../../support/manuals.ts';

const withCorpus = testWith('corpus');

async function additionsOf(spec: string) {
  const [manual] = await corpusManuals(spec);
  return { manual, additions: collectAdditions(manual, { runners: RUNNERS, diagnostics: new Diagnostics() }) };
}

function uncovered(manual: Manual, checks: RunnableCheck[], kinds: RegExp, names = /./) {
  const entries = manual.entries.filter(({ kind, name }) => kinds.test(kind) && names.test(name));
  expect(entries.length).toBeGreaterThan(0);
  return entries.filter((entry) => !checks.some((check) => check.entry === entry)).map(({ name }) => name);
}

withCorpus('at least 85 Readline commands are shown by their keys', async () => {
  const { additions } = await additionsOf('readline@8.2');
  const pressed = additions.filter(
    ({ entry, addition }) => entry?.kind === 'readline-command' && addition?.text.includes('[press '),
  );
  expect(new Set(pressed.map(({ entry }) => entry)).size).toBeGreaterThanOrEqual(85);
});

withCorpus('every history designator, modifier and function has an addition', async () => {
  const [bash, history, python] = await Promise.all(
    ['bash@5.2', 'history@8.2', 'python-readline@3.11'].map(additionsOf),
  );
  expect(uncovered(bash.manual, bash.additions, /^history-|^completion-option/)).toEqual([]);
  expect(uncovered(history.manual, history.additions, /^history-|^c-function/)).toEqual([]);
  expect(uncovered(python.manual, python.additions, /^py-function/, /history/)).toEqual([]);
});

for (const spec of ['readline@8.2', 'history@8.2', 'python-readline@3.11']) {
  withCorpus(`every addition for ${spec} is bound`, async () => {
    const { additions } = await additionsOf(spec);
    const files = [...new Set(additions.map(({ file }) => file))];
    const fences = files.flatMap((file) => readFileSync(file, 'utf8').match(/^```\w/gm) ?? []);
    expect(additions.length).toBe(fences.length);
  });
}

withCorpus('what prepares an example finds it in the oldest and the newest edition', async () => {
  const diagnostics = new Diagnostics();
  const specs = [
    'readline@6.2',
    'readline@8.3',
    'history@6.2',
    'history@8.3',
    'python-readline@2.5',
    'python-readline@2.7',
  ];
  for (const manual of await corpusManuals(...specs)) collectExamples(manual, { runners: RUNNERS, diagnostics });
  expect(diagnostics.all).toEqual([]);
});
