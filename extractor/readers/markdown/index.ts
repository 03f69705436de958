import type { Root as MdastRoot } from 'mdast';
import type { Block, Metadata, Root } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import type { FolderReader, ReadContext, Reader, SourceDocument } from '../context.ts';
import { arrangeDocuments as arrangeByToctrees } from '../rst/arrange.ts';
import { markdownGrammars } from '../rst/directives/include.ts';
import { parseDocument } from '../rst/document.ts';
import { usesSphinx } from '../rst/index.ts';
import { Project } from '../rst/project.ts';
import { rst } from '../rst/traits.ts';
import { arrangeDocuments } from './folder.ts';
import { labelsIn, usesMyst } from './myst.ts';
import { type Book, MarkdownPage } from './page.ts';

const GENERATED_PAGES = ['genindex', 'modindex', 'py-modindex'];

function isRst({ file }: SourceDocument): boolean {
  return rst.fileName.test(file);
}

/** Sphinx publishes its sources with `.txt` added, which the links in them lack. MyST takes either extension. */
function namesByFile(sources: SourceDocument[], isMyst: boolean): Map<string, string> {
  const spellings = (file: string): string[] => {
    const bare = file.replace(/\.txt$/, '');
    return [file, bare, ...(isMyst ? ['.md', '.rst'].map((extension) => bare.replace(/\.\w+$/, extension)) : [])];
  };
  return new Map(sources.flatMap(({ file, name }) => spellings(file).map((each) => [each, name])));
}

/** Sphinx reads Markdown as MyST, so one sign of either in any page holds for all of them. */
function bookOf(sources: SourceDocument[], context: ReadContext, isFolder: boolean): Book {
  const isMyst = sources.some((source) => (isFolder && isRst(source) ? usesSphinx : usesMyst)(source.text));
  const book: Book = {
    project: new Project(context, isMyst, isFolder ? new Set(sources.map(({ name }) => name)) : undefined),
    isMyst,
    labels: new Set(isMyst ? [...GENERATED_PAGES, ...sources.flatMap(({ text }) => labelsIn(text))] : []),
    namesByFile: isFolder ? namesByFile(sources, isMyst) : undefined,
  };
  markdownGrammars.set(book.project, (host, file) =>
    host.grammar instanceof MarkdownPage ? host.grammar : new MarkdownPage(book, host.name, file, host),
  );
  return book;
}

function rootOf(children: Block[], { isMyst }: Book, { title, ...stated }: Metadata): Root {
  const heading = children.find((block) => block.type === 'heading');
  const meta = { ...stated, title: title ?? (heading && lineOf(heading)), ...(isMyst && { usesSphinx: true }) };
  return { type: 'root', meta, children };
}

function readFile(text: string, context: ReadContext, parsed?: MdastRoot): Root {
  const book = bookOf([{ name: 'index', file: context.file, text }], context, false);
  const { blocks, title, manPage } = new MarkdownPage(book, 'index', context.file).read(text, parsed);
  return rootOf(blocks, book, { format: 'markdown', title, ...(manPage && { manPage }) });
}

/** Takes a tree from any parser of Markdown, and changes it. `text` is what was parsed, if that is known. */
export function readMdast(root: MdastRoot, text: string, context: ReadContext): Root {
  return readFile(text, context, root);
}

export const readMarkdown: Reader = (text, context) => readFile(text, context);

/** Some of the pages may be reST. The tree has the format of most of them. */
export const readMarkdownFolder: FolderReader = (sources, context) => {
  const book = bookOf(sources, context, true);
  const documents = sources.map((source) => {
    const { name, file, text } = source;
    if (!isRst(source)) return new MarkdownPage(book, name, file).read(text);
    const document = parseDocument(book.project, name, file, text);
    return { ...document, name, title: document.state.meta.title };
  });
  const hasToctrees = documents.some(({ state }) => state.toctrees.length > 0);
  const arranged = hasToctrees ? arrangeByToctrees(documents) : arrangeDocuments(documents);
  const children = arranged.flatMap(({ document, parent }): Block[] => {
    const start = { line: 1, column: 1 };
    const position = { start, end: start, file: document.file };
    const { name, manPage, blocks } = document;
    return [{ type: 'document', name, parent, position, ...(manPage && { manPage }) }, ...blocks];
  });
  const format = 2 * sources.filter(isRst).length >= sources.length ? 'rst' : 'markdown';
  return rootOf(children, book, { format, title: arranged[0]?.document.title });
};
