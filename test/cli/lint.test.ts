import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
import { TEA_TEXINFO } from '../support/tea.ts';

function lint(name: string, text: string, ...flags: string[]) {
  return runCli(['lint', name, ...flags], { cwd: scratch({ [name]: text }) });
}

test('a sound manual passes in silence', async () => {
  expect(await lint('a.texi', TEA_TEXINFO)).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['a reference to no node', 'a.texi', TEA_TEXINFO.replace('Pour', '@xref{Milk}.'), /^a\.texi:13:.*Milk/],
  [
    'a menu that lacks a section',
    'a.texi',
    TEA_TEXINFO.replace('@bye', '@node Milk\n@chapter Milk'),
    /menu.*Milk|Milk.*menu/,
  ],
  ['a reference to no label', 'a.rst', 'Tea\n===\n\nSee :ref:`milk`.\n', /^a\.rst:4:.*milk/],
  ['a link to no heading', 'a.md', '# Tea\n\n[Milk](#milk)\n', /^a\.md:3:.*milk/],
])('%s fails', async (_, name, text, message) => {
  expect(await lint(name, text)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('a warning fails only under --strict', async () => {
  const text = TEA_TEXINFO.replace('Pour', '@value{unset}');
  expect((await lint('a.texi', text)).status).toBe(0);
  expect((await lint('a.texi', text, '--strict')).status).toBe(1);
});
