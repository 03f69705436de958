/** cram's tests: lines that start with two spaces are commands and their output, and all others are prose. */
import { basename } from 'node:path';
import type { Block, Root } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import type { FolderReader, Reader } from '../context.ts';

const INDENT = '  ';

function kindOf(line: string): 'test' | 'prose' | 'blank' {
  return line.startsWith(INDENT) ? 'test' : line.trim() === '' ? 'blank' : 'prose';
}

function positionOf(file: string, first: number, last = first): Position {
  return { file, start: { line: first, column: 1 }, end: { line: last, column: 1 } };
}

function blocksOf(text: string, file: string): Block[] {
  const title = { type: 'text', value: basename(file) } as const;
  const blocks: Block[] = [{ type: 'heading', depth: 1, children: [title], position: positionOf(file, 1) }];
  const lines = text.split('\n');
  const kinds = lines.map(kindOf);
  for (let start = 0, end = 0; start < lines.length; start = end) {
    while (kinds[end] === kinds[start]) end++;
    const own = lines.slice(start, end);
    const position = positionOf(file, start + 1, end);
    if (kinds[start] === 'prose') {
      blocks.push({ type: 'paragraph', children: [{ type: 'text', value: own.join('\n') }], position });
    } else if (kinds[start] === 'test') {
      const value = own.map((line) => line.slice(INDENT.length)).join('\n');
      const sourceLines = own.map((_, index) => start + index + 1);
      blocks.push({ type: 'code', lang: 'cram', value, sourceLines, position });
    }
  }
  return blocks;
}

function rootOf(children: Block[], path: string): Root {
  return { type: 'root', meta: { format: 'cram', title: basename(path) }, children };
}

export const readCram: Reader = (text, { file }) => rootOf(blocksOf(text, file), file);

export const readCramFolder: FolderReader = (documents, context) =>
  rootOf(
    documents.flatMap(({ name, file, text }): Block[] => [
      { type: 'document', name, position: positionOf(file, 1) },
      ...blocksOf(text, file),
    ]),
    context.file,
  );
