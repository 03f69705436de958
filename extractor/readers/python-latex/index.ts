import type { Block, Root } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import type { FolderReader, ReadContext, Reader, SourceDocument } from '../context.ts';
import { convert } from './convert.ts';
import { topLevelBlocks } from './flow.ts';
import { readFile } from './includes.ts';
import { TexDocument, type TexProject } from './state.ts';

function newProject(context: ReadContext, readPage: TexProject['readPage']): TexProject {
  const counts = { nesting: 0, includes: 0, includedCharacters: 0 };
  const meta = { format: 'python-latex' } as const;
  return { context, meta, values: new Map(), unknown: new Set(), openFiles: [], ...counts, readPage, convert };
}

/** The outermost heading of a document has depth 1, whether it is a `\chapter` or a `\section`. */
function rankHeadings(blocks: Block[]): void {
  const open: number[] = [];
  for (const block of blocks) {
    if (block.type !== 'heading') continue;
    while ((open.at(-1) ?? -1) >= block.depth) open.pop();
    block.depth = open.push(block.depth);
  }
}

function readDocument(project: TexProject, { name, file, text }: SourceDocument): Block[] {
  const document = new TexDocument(project, name);
  const blocks: Block[] = [];
  for (const block of topLevelBlocks(readFile(document, file, text))) {
    const last = blocks.at(-1);
    if (block.type === 'menu' && last?.type === 'menu') last.children.push(...block.children);
    else blocks.push(block);
  }
  rankHeadings(blocks);
  return [...blocks, ...document.footnotes];
}

function rootOf({ meta, values }: TexProject, blocks: Block[]): Root {
  const heading = blocks.find((block) => block.type === 'heading');
  const title = meta.title ?? (heading && lineOf(heading));
  const children = blocks.filter((block) => block.type !== 'definitionList' || block.children.length > 0);
  return { type: 'root', meta: { ...meta, title, version: values.get('version') }, children };
}

export const readPythonLatex: Reader = (text, context) => {
  const project = newProject(context, () => undefined);
  return rootOf(project, readDocument(project, { name: 'index', file: context.file, text }));
};

/** Main files come first, so that the files that they `\input` follow them in that order. */
function mainFilesFirst(sources: SourceDocument[]): SourceDocument[] {
  const rank = ({ text }: SourceDocument): number =>
    /^\\documentclass\b/m.test(text) ? 0 : 2 - Number(/^\\(?:input|include)\b/m.test(text));
  const ranks = new Map(sources.map((source) => [source, rank(source)]));
  return sources.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

export const readPythonLatexFolder: FolderReader = (sources, context) => {
  // A file with no heading, such as the shared boilerplate, is a part of the files that name it.
  const isPage = ({ text }: SourceDocument): boolean => /\\(?:title|part|chapter|(?:sub)*section)\b/.test(text);
  const pagesByFile = new Map(sources.filter(isPage).map((source) => [source.file, source]));
  const pages = new Map<string, Block[]>();
  const included = new Set<string>();

  const add = (source: SourceDocument, parent?: string): void => {
    const { name, file } = source;
    if (pages.has(file)) return;
    const start = { line: 1, column: 1 };
    // Takes its place in the order before the pages that it lists.
    pages.set(file, []);
    pages.set(file, [
      { type: 'document', name, parent, position: { start, end: start, file } },
      ...readDocument(project, source),
    ]);
  };
  const project: TexProject = newProject(context, (file, parent) => {
    const source = pagesByFile.get(file);
    if (source) add(source, parent);
    else included.add(file);
    return source?.name;
  });
  for (const source of mainFilesFirst([...pagesByFile.values()])) add(source);
  for (const source of sources) if (!included.has(source.file)) add(source);
  return rootOf(project, [...pages.values()].flat());
};
