import { join } from 'node:path';
import type { ReadContext } from '../../../extractor/readers/context.ts';
import { readRst, readRstFolder } from '../../../extractor/readers/rst/index.ts';
import { manualFiles } from '../../../extractor/sources/manual-files.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import type { TreeNode } from '../../../extractor/tree/nodes.ts';
import { lineOf } from '../../../extractor/tree/text.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { scratch } from '../../support/environment.ts';
import { readContext } from '../../support/read.ts';

function problemsOf({ diagnostics }: ReadContext) {
  return diagnostics.all.map(({ line, code }) => `${line} ${code}`);
}

export function read(source: string, options: Parameters<typeof readContext>[1] = {}, file = '/nowhere/page.rst') {
  const context = readContext(file, options);
  const tree = readRst(source, context);
  return { tree, diagnostics: context.diagnostics.all, problems: problemsOf(context) };
}

/** Reads `page.rst`, with the other files beside it. */
export function readAmong(source: string, files: Record<string, string>) {
  return read(source, {}, join(scratch({ ...files, 'page.rst': source }), 'page.rst'));
}

/** The files that end in `.rst` are the documents. */
export function readFolder(files: Record<string, string>) {
  const folder = scratch(files);
  const context = readContext(folder, { files: manualFiles([folder], new Diagnostics()) });
  const documents = Object.entries(files)
    .filter(([name]) => name.endsWith('.rst'))
    .map(([name, text]) => ({ name: name.replace(/\.rst$/, ''), file: join(folder, name), text }));
  return { tree: readRstFolder(documents, context), problems: problemsOf(context) };
}

/** The text of each node of a type. */
export function textsOf({ tree }: { tree: TreeNode }, type: TreeNode['type']) {
  return selectAll(tree, type).map((node) => ('value' in node ? node.value : lineOf(node)));
}

export function nodesOf<Type extends TreeNode['type']>({ tree }: { tree: TreeNode }, type: Type) {
  return selectAll(tree, type);
}
