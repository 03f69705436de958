import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readMarkdown } from '../../../extractor/readers/markdown/index.ts';
import { lineOf } from '../../../extractor/tree/text.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { scratch } from '../../support/environment.ts';
import { readContext } from '../../support/read.ts';

const FOLDER = scratch({
  'secret.md': 'Secret.',
  'docs/cup.png': '',
  'docs/part.md': '## Part\n\n```console\n$ echo a\na\n```\n',
  'docs/self.md': '{{#include self.md}}\n',
  'docs/pot.sh': 'one\n# ANCHOR: all\ntwo\n# ANCHOR: inner\nthree\n# ANCHOR_END: inner\n# ANCHOR_END: all\nfour\n',
});

function read(text: string) {
  const context = readContext(join(FOLDER, 'docs/a.md'));
  const tree = readMarkdown(text, context);
  return { tree, blocks: tree.children, problems: context.diagnostics.all.map(({ code, line }) => `${line} ${code}`) };
}

describe('definition lists', () => {
  const parts = (text) => selectAll(read(text).tree, 'term', 'description').map((part) => lineOf(part));

  test('take several terms and descriptions, tight or loose', () => {
    const text = '`-a`\n**--all**\n: One\nlazy.\n: Two.\n\n-b\n\n:   Three.\n\n    Four.\n\n-c\n  ~ Five.\n\nAfter.\n';
    expect(parts(text)).toEqual(['-a', '--all', 'One lazy. Two.', '-b', 'Three. Four.', '-c', 'Five.']);
    expect(read(text).blocks.map(({ type }) => type)).toEqual(['definitionList', 'paragraph']);
  });

  test('keep the lines of their examples', () => {
    const [code] = selectAll(read('a\n:\tb\n\n\t```console\n\t$ ls\n\t```\n').tree, 'code');
    expect(code).toMatchObject({ value: '$ ls', sourceLines: [5] });
  });

  test.each(['# A\n\n: no term', 'takes\n~ 5 minutes', 'a\n:smile: b'])('%j is none', (text) => {
    expect(parts(text)).toEqual([]);
    expect(lineOf(read(text).tree)).toContain(text.split('\n').at(-1));
  });
});
