import type { Root as MdastRoot } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { descendants } from '../../tree/descendants.ts';
import type { Block, Root } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import type { FolderReader, ReadContext, Reader } from '../context.ts';
import { convertDocument, type MarkdownDocument } from './convert.ts';
import { withDefinitionLists } from './definitions.ts';
import type { Draft } from './draft.ts';
import { arrangeDocuments } from './folder.ts';
import { findOverload } from './overload.ts';
import { parseInPieces } from './pieces.ts';
import { BLOCK_NODES, BLOCK_SYNTAX } from './syntax.ts';

const remark = unified()
  .data({ micromarkExtensions: [BLOCK_SYNTAX], fromMarkdownExtensions: [BLOCK_NODES] })
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkFrontmatter)
  .freeze();

function parse(text: string, file: string, context: ReadContext): MdastRoot {
  const overload = findOverload(text);
  if (!overload) {
    const root = parseInPieces(text, (piece) => remark.parse(piece));
    for (const node of descendants(root) as Iterable<Draft>) node.children &&= withDefinitionLists(node.children);
    return root;
  }
  context.diagnostics.report('limit-exceeded', overload.message, { file, line: overload.line });
  return { type: 'root', children: [{ type: 'code', value: text }] };
}

function rootOf(children: Block[], title: string | undefined): Root {
  const heading = children.find((block) => block.type === 'heading');
  return { type: 'root', meta: { format: 'markdown', title: title ?? (heading && lineOf(heading)) }, children };
}

/** Takes a tree from any parser of Markdown, and changes it. `text` is what was parsed, if that is known. */
export function readMdast(root: MdastRoot, text: string, context: ReadContext): Root {
  const { blocks, title } = convertDocument(root, { file: context.file, text, context });
  return rootOf(blocks, title);
}

export const readMarkdown: Reader = (text, context) => readMdast(parse(text, context.file, context), text, context);

export const readMarkdownFolder: FolderReader = (sources, context) => {
  const namesByFile = new Map(sources.map(({ file, name }) => [file, name]));
  const documents = sources.map(({ name, file, text }): MarkdownDocument => {
    return convertDocument(parse(text, file, context), { name, file, text, context, namesByFile });
  });
  const arranged = arrangeDocuments(documents);
  const children = arranged.flatMap(({ document, parent }): Block[] => {
    const start = { line: 1, column: 1 };
    const position = { start, end: start, file: document.file };
    return [{ type: 'document', name: document.name, parent, position }, ...document.blocks];
  });
  return rootOf(children, arranged[0]?.document.title);
};
