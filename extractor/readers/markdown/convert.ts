import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import type * as Mdast from 'mdast';
import { isMap, parseDocument } from 'yaml';
import { descendants } from '../../tree/descendants.ts';
import { reportingAt } from '../../tree/diagnostics.ts';
import type { Dialect } from '../../tree/from-mdast.ts';
import { LIMITS } from '../../tree/limits.ts';
import { dialectOf } from '../../tree/listings/transcript.ts';
import type { ManHeader } from '../../tree/man-header.ts';
import type { Block, Blockquote, Code, Image, Inline, Link, TreeNode } from '../../tree/nodes.ts';
import { SHAPES, type Slot } from '../../tree/shapes.ts';
import { lineOf } from '../../tree/text.ts';
import { selectAll } from '../../tree/walk.ts';
import type { ReadContext } from '../context.ts';
import { readHtmlBlock, readInlineHtml } from './html.ts';

export interface MarkdownDocument {
  name: string;
  file: string;
  title?: string;
  manPage?: ManHeader;
  blocks: Block[];
}

interface MarkdownFile {
  /** The docname, in a manual of many files. */
  name?: string;
  file: string;
  text: string;
  context: ReadContext;
  namesByFile?: ReadonlyMap<string, string>;
}

const HAS_SCHEME = /^([a-z][a-z0-9+.-]*:|\/\/)/i;
const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\](?:\n|$)/;

function decodePath(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** Markdown's own conventions: GitHub's slugs and alerts, links between files, and what people write in HTML. */
export class MarkdownDialect implements Dialect {
  readonly file: string;
  readonly #slugger = new GithubSlugger();
  readonly #origin: MarkdownFile;

  constructor(origin: MarkdownFile) {
    this.#origin = origin;
    this.file = origin.file;
  }

  flatten = (nodes: Mdast.RootContent[]): string => {
    const message = `markup is nested more than ${LIMITS.nesting} deep`;
    this.#origin.context.diagnostics.report('limit-exceeded', message, {
      file: this.file,
      ...nodes[0]?.position?.start,
    });
    const all = [...descendants({ type: 'root', children: nodes })];
    return all.flatMap((node) => ('value' in node ? [node.value] : [])).join(' ');
  };

  refine = (node: TreeNode, slot: Slot): TreeNode | undefined => {
    if ('children' in node && SHAPES.get(node.type)?.holds === 'inline')
      Object.assign(node, { children: readInlineHtml(node.children as Inline[]) });
    switch (node.type) {
      case 'heading':
      case 'rubric': {
        const { type, depth, children } = node;
        return { type, depth, id: this.#slugger.slug(lineOf(children)) || undefined, children };
      }
      case 'paragraph': {
        const [first, second] = node.children;
        // An anchor on a line of its own marks the block after it.
        if (slot === 'block') return first?.type === 'anchor' && !second ? first : node;
        return first && node;
      }
      case 'blockquote':
        return this.#blockquote(node);
      case 'code':
        return this.#code(node);
      case 'table':
        node.children = node.children.map(({ type, position, children }, row) => ({
          type,
          header: row === 0,
          position,
          children,
        }));
        return node;
      case 'footnoteDefinition':
        return { type: node.type, identifier: this.#footnote(node), children: node.children };
      case 'footnoteReference':
        return { type: node.type, identifier: this.#footnote(node) };
      case 'raw':
        return slot === 'block' ? readHtmlBlock(node) : node;
      case 'link':
        return this.#link(node);
      case 'image':
        return this.#image(node);
      default:
        return node;
    }
  };

  #blockquote({ children }: Blockquote): Block {
    const paragraph = children[0]?.type === 'paragraph' ? children[0] : undefined;
    const opening = paragraph?.children[0];
    const isEscaped = (this.#origin.text[opening?.position?.start.offset ?? -1] ?? '[') !== '[';
    const kind = opening?.type === 'text' && !isEscaped ? ALERT.exec(opening.value)?.[1] : undefined;
    if (!paragraph || opening?.type !== 'text' || !kind) return { type: 'blockquote', children };
    opening.value = opening.value.replace(ALERT, '');
    if (paragraph.children.length === 1 && !opening.value) children.shift();
    const title: Inline[] = [{ type: 'text', value: kind.charAt(0) + kind.slice(1).toLowerCase() }];
    return { type: 'admonition', kind: kind.toLowerCase(), title, children };
  }

  #code(node: Code): Block {
    if (!node.position) return node;
    const lines = node.value.split('\n');
    const { start, end } = node.position;
    const isFenced = end.line - start.line + 1 > lines.length;
    const sourceLines = lines.map((_, index) => start.line + index + (isFenced ? 1 : 0));
    return { type: 'code', lang: node.lang, meta: node.meta, value: node.value, sourceLines };
  }

  #footnote({ identifier }: { identifier: string }): string {
    return this.#origin.name === undefined ? identifier : `${this.#origin.name}/${identifier}`;
  }

  #link({ url, title, children }: Link): Inline {
    const { file, name, namesByFile } = this.#origin;
    const [path = '', fragment] = url.split('#').map(decodePath);
    if (!HAS_SCHEME.test(url)) {
      if (!path && fragment && name === undefined)
        return { type: 'reference', kind: 'label', target: fragment, children };
      const document = path ? namesByFile?.get(join(dirname(file), path)) : name;
      const target = `/${document}${fragment ? `#${fragment}` : ''}`;
      if (document !== undefined) return { type: 'reference', kind: 'document', target, children };
    }
    return { type: 'link', url, title, children };
  }

  #image({ url, alt, title, width, height, align, position }: Image): Image {
    const image: Image = { type: 'image', url, alt, title, width, height, align };
    if (HAS_SCHEME.test(url) || url.startsWith('/')) return image;
    const { context, file } = this.#origin;
    const name = decodePath(url.replace(/[?#].*/, ''));
    image.path = reportingAt(position, context.diagnostics, () => context.files.find(name, file));
    return image;
  }
}

/** Text between two rules at the top of a file only looks like front matter, and is kept as code. */
function readFrontMatter({ children }: Mdast.Root): string | undefined {
  const [first] = children;
  if (first?.type !== 'yaml') return undefined;
  const document = parseDocument(first.value);
  if (!isMap(document.contents)) children[0] = { ...first, type: 'code' };
  const title = document.get('title');
  return typeof title === 'string' ? title : undefined;
}

export function convertDocument(
  root: Mdast.Root,
  origin: MarkdownFile,
  toBlocks: (root: Mdast.Root, dialect: Dialect) => Block[],
): MarkdownDocument {
  const title = readFrontMatter(root);
  const [first] = root.children;
  const blocks = toBlocks(root, new MarkdownDialect(origin));
  if (first?.type === 'yaml') {
    for (const code of selectAll(blocks, 'code')) if (dialectOf(code.lang) === 'scrut') code.frontMatter = first.value;
  }
  if (title && !blocks.some((block) => block.type === 'heading' && block.depth === 1)) {
    const start = { line: 1, column: 1 };
    const position = { start, end: start, file: origin.file };
    blocks.unshift({ type: 'heading', depth: 1, children: [{ type: 'text', value: title }], position });
  }
  return { name: origin.name ?? 'index', file: origin.file, title, blocks };
}
