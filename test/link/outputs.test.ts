import { join } from 'node:path';
import { expect } from 'vitest';
import type { Manual } from '../../extractor/link/manual.ts';
import { write } from '../../extractor/pipeline/library.ts';
import { scratch, testWith } from '../support/environment.ts';
import { corpusManuals, manualFrom } from '../support/manuals.ts';
import { mandocComplaints, run } from '../writers/man/format.ts';

const SAMPLES = {
  reST: {
    'index.rst': 'Tea: a guide\n============\n\nSee :func:`tea.brew` and :ref:`water`.\n\n.. toctree::\n\n   api\n',
    'api.rst': `API (v1.0)\n==========\n\n.. module:: tea\n\n.. function:: brew(leaf[, time])\n\n   .hot [#]_\n\n   .. versionadded:: 2
\n.. [#] Not boiling.\n\n.. _water:\n\nWater, hot\n----------\n\n=== ===\na   b\n=== ===\n`,
  },
  LaTeX: {
    'tea.tex': String.raw`\section{\module{tea} --- a guide}\declaremodule{standard}{tea}
See \function{brew()} and section~\ref{water}.\index{leaf}
\subsection{API (v1.0)}\begin{funcdesc}{brew}{leaf\optional{, time}}.hot\footnote{Not boiling.}\versionadded{2}\end{funcdesc}
\subsection{Water, hot \label{water}}\begin{tableii}{l|l}{code}{A}{B}\lineii{a}{b}\end{tableii}`,
  },
  Markdown: {
    'README.md': '# Tea: a guide\n\nSee [brewing](api.md) and [water](api.md#water-hot).\n',
    'api.md': '# API (v1.0)\n\n.hot[^1]\n\n[^1]: Not boiling.\n\n## Water, hot\n\n| A | B |\n|---|---|\n| a | b |\n',
  },
};

/** `info` must reach every node through the menus, and find the target of every reference. */
async function expectValidInfo(manual: Manual) {
  const bytes = await write(manual, 'info');
  const file = join(scratch({ 'manual.info': bytes }), 'manual.info');
  const nodesIn = (text: string) => [...text.matchAll(/^File: .*?, +Node: ([^,\n]+)/gm)].map(([, name]) => name);
  const text = Buffer.from(bytes).toString();
  const { stdout, stderr } = run('info', ['--file', file, '--subnodes', '--output', '-'], '', { LC_ALL: 'C.UTF-8' });
  expect(stderr).toBe('');
  expect(nodesIn(stdout)).toEqual(nodesIn(text));
  expect(nodesIn(text).length).toBeGreaterThan(1);

  const targets = new Set([...text.matchAll(/\*note\s+([^:]+)::/g)].map(([, name]) => name.replace(/\s+/g, ' ')));
  expect(targets.size).toBeGreaterThan(0);
  for (const target of targets) {
    const visit = run('info', ['--file', file, '--node', target, '--output', '-'], '', { LC_ALL: 'C.UTF-8' });
    expect([target, visit.status, visit.stderr]).toEqual([target, 0, '']);
  }
}

async function expectValidMan(manual: Manual, words: string) {
  const roff = await write(manual, 'man');
  expect(mandocComplaints(roff)).toBe('');
  expect(run('mandoc', ['-Thtml'], roff).stdout).toContain(words);
}

for (const [format, files] of Object.entries(SAMPLES)) {
  testWith('info')(`${format} gives valid Info`, async () => expectValidInfo(await manualFrom(files)));
  testWith('mandoc')(`${format} gives a valid man page`, async () => expectValidMan(await manualFrom(files), '.hot'));
}

for (const edition of ['2.5', '2.7', '3.11']) {
  testWith(
    'corpus',
    'info',
    'mandoc',
  )(`python-readline ${edition} gives valid Info and a valid man page`, async () => {
    const [manual] = await corpusManuals(`python-readline@${edition}`);
    await expectValidInfo(manual);
    await expectValidMan(manual, 'parse_and_bind');
  });
}
