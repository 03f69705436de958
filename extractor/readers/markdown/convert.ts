import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import type * as Mdast from 'mdast';
import { isMap, parseDocument } from 'yaml';
import { TruemanError } from '../../tree/diagnostics.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { Block, Image, Inline, ListItem, Table, TreeNode } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { lineOf } from '../../tree/text.ts';
import type { ReadContext } from '../context.ts';
import { descendants } from './descendants.ts';
import { HTML_ANCHOR, HTML_COMMENT, joinInlineHtml, keyIn } from './html.ts';

export interface MarkdownDocument {
  name: string;
  file: string;
  title?: string;
  blocks: Block[];
}

interface Origin {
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

/** Turns remark's mdast into the shared tree: references resolved to links, positions given their file. */
class Converter {
  readonly #definitions = new Map<string, Mdast.Definition>();
  readonly #slugger = new GithubSlugger();
  readonly #origin: Origin;
  #depth = 0;

  constructor(root: Mdast.Root, origin: Origin) {
    this.#origin = origin;
    for (const node of descendants(root)) {
      if (node.type === 'definition' && !this.#definitions.has(node.identifier)) {
        this.#definitions.set(node.identifier, node);
      }
    }
  }

  blocks(nodes: Mdast.RootContent[]): Block[] {
    return this.#each(
      nodes,
      (node) => this.#block(node),
      (value) => ({ type: 'code', value }),
    );
  }

  #inlines(nodes: Mdast.PhrasingContent[]): Inline[] {
    return this.#each(
      joinInlineHtml(nodes),
      (node) => this.#inline(node),
      (value) => ({ type: 'text', value }),
    );
  }

  #each<From extends Mdast.RootContent, To extends TreeNode>(
    nodes: From[],
    convert: (node: From) => To | undefined,
    asText: (value: string) => To,
  ): To[] {
    if (this.#depth >= LIMITS.nesting && nodes[0]) {
      const message = `markup is nested more than ${LIMITS.nesting} deep`;
      this.#origin.context.diagnostics.report('limit-exceeded', message, this.#position(nodes[0]));
      const all = [...descendants({ type: 'root', children: nodes })];
      return [asText(all.flatMap((node) => ('value' in node ? [node.value] : [])).join(' '))];
    }
    this.#depth++;
    const converted = nodes.flatMap((node) => {
      const result = convert(node);
      return result ? [{ ...result, position: this.#position(node) }] : [];
    });
    this.#depth--;
    return converted;
  }

  #position(node: Mdast.Nodes): Position | undefined {
    return node.position && { ...node.position, file: this.#origin.file };
  }

  #block(node: Mdast.RootContent): Block | undefined {
    switch (node.type) {
      case 'heading':
        return this.#heading(node);
      case 'paragraph':
        return this.#paragraph(node);
      case 'blockquote':
        return this.#blockquote(node);
      case 'list':
        return {
          type: 'list',
          ordered: node.ordered === true,
          start: node.start ?? undefined,
          children: node.children.map((item) => this.#listItem(item)),
        };
      case 'code':
        return this.#code(node);
      case 'table':
        return this.#table(node);
      case 'thematicBreak':
        return { type: 'thematicBreak' };
      case 'footnoteDefinition':
        return { type: 'footnoteDefinition', identifier: this.#footnote(node), children: this.blocks(node.children) };
      case 'html': {
        const comment = HTML_COMMENT.exec(node.value)?.[1];
        return comment === undefined ? this.#html(node) : { type: 'comment', value: comment.trim() };
      }
      case 'yaml':
        // Text between two rules at the top of a file only looks like front matter.
        return isMap(parseDocument(node.value).contents) ? undefined : { type: 'code', value: node.value };
      default:
        // Link definitions are used where they apply.
        return undefined;
    }
  }

  /** An anchor on a line of its own marks the block after it. */
  #paragraph(node: Mdast.Paragraph): Block {
    const children = this.#inlines(node.children);
    return children.length === 1 && children[0]?.type === 'anchor' ? children[0] : { type: 'paragraph', children };
  }

  #heading(node: Mdast.Heading): Block {
    const children = this.#inlines(node.children);
    const id = this.#slugger.slug(lineOf(children)) || undefined;
    return { type: this.#depth > 1 ? 'rubric' : 'heading', depth: node.depth, id, children };
  }

  #blockquote(node: Mdast.Blockquote): Block {
    const children = this.blocks(node.children);
    const paragraph = children[0]?.type === 'paragraph' ? children[0] : undefined;
    const opening = paragraph?.children[0];
    const isEscaped = this.#origin.text[opening?.position?.start.offset ?? 0] !== '[';
    const kind = opening?.type === 'text' && !isEscaped ? ALERT.exec(opening.value)?.[1] : undefined;
    if (!paragraph || opening?.type !== 'text' || !kind) return { type: 'blockquote', children };
    opening.value = opening.value.replace(ALERT, '');
    if (paragraph.children.length === 1 && !opening.value) children.shift();
    const title: Inline[] = [{ type: 'text', value: kind.charAt(0) + kind.slice(1).toLowerCase() }];
    return { type: 'admonition', kind: kind.toLowerCase(), title, children };
  }

  #listItem(node: Mdast.ListItem): ListItem {
    const children = this.blocks(node.children);
    return { type: 'listItem', checked: node.checked ?? undefined, children, position: this.#position(node) };
  }

  #code(node: Mdast.Code): Block {
    const lines = node.value.split('\n');
    const { start, end } = node.position ?? { start: { line: 1 }, end: { line: lines.length } };
    const isFenced = end.line - start.line + 1 > lines.length;
    const sourceLines = lines.map((_, index) => start.line + index + (isFenced ? 1 : 0));
    return { type: 'code', lang: node.lang ?? undefined, meta: node.meta ?? undefined, value: node.value, sourceLines };
  }

  #table(node: Mdast.Table): Table {
    const children = node.children.map((row, index): Table['children'][number] => ({
      type: 'tableRow',
      header: index === 0,
      position: this.#position(row),
      children: row.children.map((cell) => {
        const position = this.#position(cell);
        const content = this.#inlines(cell.children);
        const blocks: Block[] = content.length > 0 ? [{ type: 'paragraph', children: content, position }] : [];
        return { type: 'tableCell', children: blocks, position };
      }),
    }));
    return { type: 'table', align: node.align ?? undefined, children };
  }

  #inline(node: Mdast.PhrasingContent): Inline | undefined {
    switch (node.type) {
      case 'text':
      case 'inlineCode':
        return { type: node.type, value: node.value };
      case 'emphasis':
      case 'strong':
      case 'delete':
        return { type: node.type, children: this.#inlines(node.children) };
      case 'break':
        return { type: 'break' };
      case 'html':
        if (HTML_COMMENT.test(node.value)) return undefined;
        return /^<br\s*\/?>$/i.test(node.value) ? { type: 'break' } : (keyIn(node.value) ?? this.#html(node));
      case 'footnoteReference':
        return { type: 'footnoteReference', identifier: this.#footnote(node) };
      case 'link':
        return this.#link(node, node);
      case 'linkReference':
        return this.#link(this.#definitions.get(node.identifier) ?? { url: '' }, node);
      case 'image':
        return this.#image(node, node);
      case 'imageReference':
        return this.#image(this.#definitions.get(node.identifier) ?? { url: '' }, node);
    }
  }

  #html(node: Mdast.Html): Block & Inline {
    const name = HTML_ANCHOR.exec(node.value.trim())?.[1];
    return name ? { type: 'anchor', name, id: name } : { type: 'raw', format: 'html', value: node.value };
  }

  #footnote({ identifier }: { identifier: string }): string {
    return this.#origin.name === undefined ? identifier : `${this.#origin.name}/${identifier}`;
  }

  #link({ url, title }: Mdast.Resource, node: Mdast.Link | Mdast.LinkReference): Inline {
    const children = this.#inlines(node.children);
    const { context, file, name, namesByFile } = this.#origin;
    const [path = '', fragment] = url.split('#').map(decodePath);
    if (!HAS_SCHEME.test(url)) {
      if (!path && fragment && name === undefined)
        return { type: 'reference', kind: 'label', target: fragment, children };
      const document = path ? namesByFile?.get(join(dirname(file), path)) : name;
      const target = `/${document}${fragment ? `#${fragment}` : ''}`;
      if (document !== undefined) return { type: 'reference', kind: 'document', target, children };
      if (/^[^/].*\.md$/i.test(path) && !existsSync(join(dirname(file), path))) {
        context.diagnostics.report('reference-unresolved', `there is no file ${path}`, this.#position(node));
      }
    }
    return { type: 'link', url, title: title ?? undefined, children };
  }

  #image({ url, title }: Mdast.Resource, node: Mdast.Image | Mdast.ImageReference): Image {
    const image: Image = { type: 'image', url, alt: node.alt ?? undefined, title: title ?? undefined };
    if (HAS_SCHEME.test(url) || url.startsWith('/')) return image;
    const { context, file } = this.#origin;
    try {
      image.path = context.files.find(decodePath(url.replace(/[?#].*/, '')), file);
    } catch (error) {
      if (!(error instanceof TruemanError)) throw error;
      context.diagnostics.report(error.diagnostic.code, error.message, this.#position(node));
    }
    return image;
  }
}

function frontMatterTitle(root: Mdast.Root): string | undefined {
  const [first] = root.children;
  const title = first?.type === 'yaml' ? parseDocument(first.value).get('title') : undefined;
  return typeof title === 'string' ? title : undefined;
}

export function convertDocument(root: Mdast.Root, origin: Origin): MarkdownDocument {
  const blocks = new Converter(root, origin).blocks(root.children);
  const title = frontMatterTitle(root);
  if (title && !blocks.some((block) => block.type === 'heading' && block.depth === 1)) {
    const start = { line: 1, column: 1 };
    const position = { start, end: start, file: origin.file };
    blocks.unshift({ type: 'heading', depth: 1, children: [{ type: 'text', value: title }], position });
  }
  return { name: origin.name ?? 'index', file: origin.file, title, blocks };
}
