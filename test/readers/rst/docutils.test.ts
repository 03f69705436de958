import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CORPUS, testWith } from '../../support/environment.ts';
import { asDocutils } from './adapter.ts';
import { type Element, messagesOf, outlineOf, parsePseudoXml } from './docutils-tree.ts';
import { read } from './read.ts';

interface ParserCase {
  name: string;
  input: string;
  tree: string;
  valid: boolean;
}

function cases(isValid: boolean): ParserCase[] {
  const all: ParserCase[] = JSON.parse(readFileSync(join(CORPUS, 'rst/parser-cases.json'), 'utf8'));
  return all.filter(({ valid }) => valid === isValid);
}

/** Not docutils' own messages, nor the markup that it marks as faulty, nor definitions, which show nothing. */
function shownWords(node: Element | string): string[] {
  if (typeof node === 'string') return node.match(/\p{L}{2,}/gu) ?? [];
  const isLeftOut = ['system_message', 'problematic', 'substitution_definition'].includes(node.tag);
  return isLeftOut ? [] : node.children.flatMap(shownWords);
}

const withCorpus = testWith('corpus/rst');

withCorpus("each valid input of docutils' tests has docutils' structure and text, and no diagnostic", () => {
  expect(cases(true)).toHaveLength(195);
  for (const { name, input, tree } of cases(true)) {
    const ours = read(input);
    expect.soft(outlineOf(asDocutils(ours.tree)), name).toBe(outlineOf(parsePseudoXml(tree)));
    expect.soft(ours.problems, name).toEqual([]);
  }
});

withCorpus('each invalid input has a diagnostic at the line of the fault', () => {
  expect(cases(false)).toHaveLength(107);
  for (const { name, input, tree } of cases(false)) {
    const lines = input.split('\n');
    const ours = read(input).diagnostics.map(({ line = 0 }) => line);
    const theirs = messagesOf(parsePseudoXml(tree)).map(({ attributes }) => Number(attributes.line));
    // docutils may name the start of the block that holds the fault, or the blank line beside it.
    const isInSameBlock = (one: number, other: number) =>
      Math.abs(one - other) <= 1 || !lines.slice(Math.min(one, other), Math.max(one, other) - 1).includes('');
    const isPlaced = (line: number) =>
      line >= 1 && line <= lines.length && (theirs.length === 0 || theirs.some((other) => isInSameBlock(line, other)));
    expect.soft(ours.some(isPlaced), `${name}: ours at ${ours}, theirs at ${theirs}`).toBe(true);
  }
});

withCorpus('each invalid input keeps the words that docutils shows, and the blocks that it refuses', () => {
  for (const { name, input, tree } of cases(false)) {
    const theirs = parsePseudoXml(tree);
    const refused = messagesOf(theirs).flatMap(({ children }) => children.slice(1));
    const blocks = refused.filter((child) => typeof child !== 'string' && child.tag === 'literal_block');
    const ours = outlineOf(asDocutils(read(input).tree));
    // A directive that can be carried out after all shows no name or options.
    const markup = input.match(/\.\. .*?::|^ *:[\w-]+:.*/gm)?.join(' ') ?? '';
    const wanted = [theirs, ...blocks]
      .flatMap(shownWords)
      .filter((word) => input.includes(word) && !markup.includes(word));
    expect
      .soft(
        wanted.filter((word) => !ours.includes(word)),
        name,
      )
      .toEqual([]);
  }
});

withCorpus("docutils' specification reads with no diagnostic", () => {
  const docs = join(CORPUS, 'rst/docs');
  for (const name of ['restructuredtext', 'directives', 'roles']) {
    const file = join(docs, `ref/rst/${name}.rst`);
    expect(read(readFileSync(file, 'utf8'), { include: [docs] }, file).problems).toEqual([]);
  }
});
