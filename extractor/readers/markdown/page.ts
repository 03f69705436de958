/** Reads one page in Markdown's dialects. It is the grammar in which reST's directives read their content there. */

import { dirname, join, relative } from 'node:path';
import type * as Mdast from 'mdast';
import { descendants } from '../../tree/descendants.ts';
import { type Dialect, fromMdast } from '../../tree/from-mdast.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { Block, Code, Heading, Inline, Link, Rubric, TreeNode } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import type { Slot } from '../../tree/shapes.ts';
import { selectAll } from '../../tree/walk.ts';
import { byTarget } from '../context.ts';
import type { Directive } from '../rst/directives/directive.ts';
import { include } from '../rst/directives/include.ts';
import { ANY, COUNT, FLAG } from '../rst/directives/options.ts';
import { finishDocument, type ParsedDocument, RST_GRAMMAR } from '../rst/document.ts';
import { type Line, positionOf, type Region, regionText } from '../rst/lines.ts';
import { referenceName } from '../rst/names.ts';
import type { Project } from '../rst/project.ts';
import { codeBlock, DocumentState, type Grammar, type Holder } from '../rst/state.ts';
import { hasBookInclude, withBookIncludes } from './book-includes.ts';
import { convertDocument, MarkdownDialect, type MarkdownDocument } from './convert.ts';
import { readDialects } from './dialects.ts';
import type { Draft } from './draft.ts';
import { reportForeign } from './foreign.ts';
import { linesOf } from './lines.ts';
import { placeListing, readListingOptions, withListingTitle } from './listings.ts';
import { readManSource } from './man-source.ts';
import { directiveOf, type Fence, isKnownRole, readDirective, readMarker, readRole, substitutionsOf } from './myst.ts';
import { PageParser, type PlacedCode } from './parse.ts';

/** What the pages of one manual share. */
export interface Book {
  project: Project;
  isMyst: boolean;
  /** MyST lets a link name any of these. */
  labels: ReadonlySet<string>;
  namesByFile?: ReadonlyMap<string, string>;
}

const HEADING_ID = /\s+\{:? ?#([\p{L}\w.:-]+)(?: [^{}]*)?\}$/u;

export class MarkdownPage implements Grammar {
  readonly lines = linesOf;
  /** remark is started anew for each cell. */
  readonly cellCost = 10;
  readonly #book: Book;
  readonly #file: string;
  readonly #state: DocumentState;
  readonly #parser: PageParser;
  readonly #own: ReadonlyMap<string, Directive>;
  #dialect: Dialect | undefined;
  /** The options of the `include` that is being read. */
  #including: ReadonlyMap<string, string> = new Map();
  #substitutions: ReadonlyMap<string, string> = new Map();
  #parsedAgain = 0;

  /** `host` is a page that is being read as reST, and includes Markdown. */
  constructor(book: Book, name: string, file: string, host?: DocumentState) {
    this.#book = book;
    this.#file = file;
    this.#state = host ?? new DocumentState(book.project, name, this);
    const { namesByFile, project } = book;
    if (host)
      this.#dialect = new MarkdownDialect({
        name: namesByFile && name,
        file,
        text: '',
        context: project.context,
        namesByFile,
      });
    this.#parser = new PageParser(file, book.isMyst, book.project.context.diagnostics);
    this.#own = new Map([['include', this.#include()]]);
  }

  /** `parsed` is the tree of the text, if another parser has made it already. */
  read(source: string, parsed?: Mdast.Root): MarkdownDocument & ParsedDocument {
    const [state, file] = [this.#state, this.#file];
    const { namesByFile, project } = this.#book;
    const lines = !parsed && hasBookInclude(source) && withBookIncludes(state, linesOf(source, file));
    const region = lines ? { lines, margin: 0 } : undefined;
    const text = region ? regionText(region) : source;
    const name = namesByFile && state.name;
    const origin = { name, file, text, context: project.context, namesByFile };
    const tree = parsed ?? this.#parser.parse(text, region);
    const manPage = readManSource(tree, text, file, (inline, at) => this.#parser.parseInline(inline, at.position));
    const document = convertDocument(tree, origin, (root, dialect) => {
      this.#dialect = dialect;
      this.#substitutions = substitutionsOf(root);
      return this.#convert(root, text, 'section', region !== undefined);
    });
    return { ...document, state, manPage, blocks: finishDocument(state, document.blocks) };
  }

  blocks(document: DocumentState, region: Region, holder: Holder, out: Block[]): void {
    const [first] = region.lines;
    if (!first) return;
    const lines = withBookIncludes(document, region.lines);
    const text = regionText({ ...region, lines });
    this.#parsedAgain += text.length;
    const { characters } = LIMITS.markdown.file;
    if (document.nesting >= LIMITS.nesting || this.#parsedAgain > characters) {
      const message = `directives nest more than ${LIMITS.nesting} deep, or hold more than ${characters} characters`;
      document.project.reportOnce('limit-exceeded', message, positionOf(first));
      out.push(codeBlock(region));
      return;
    }
    document.nesting++;
    const blocks = this.#convert(this.#parser.parse(text, { ...region, lines }), text, holder, true);
    document.nesting--;
    for (const block of blocks) out.push(block);
  }

  inline(_document: DocumentState, source: string, line: Line): Inline[] {
    const position = positionOf(line);
    const paragraph = { type: 'paragraph', children: this.#parser.parseInline(source, position), position };
    const blocks = this.#convert({ type: 'root', children: [paragraph as Mdast.Paragraph] }, '', 'body', true);
    return selectAll(blocks, 'paragraph').flatMap(({ children }) => children);
  }

  #convert(root: Mdast.Root, source: string, holder: Holder, isPart: boolean): Block[] {
    const { context } = this.#book.project;
    readDialects(root, {
      source,
      file: this.#file,
      diagnostics: context.diagnostics,
      keepsHtml: context.allowRawHtml === true || byTarget(context, (target) => target === 'markdown'),
      isRole: (name) => this.#book.isMyst || isKnownRole(this.#state, name),
      parseTitle: (title, at) => this.#parser.parseInline(title, at.position),
      substitute: (name, at) => this.#substitute(name, at),
    });
    this.#parser.lendDefinitions(root);
    // The offsets count in a text that is no file's.
    for (const { position } of isPart ? descendants(root) : []) {
      if (position) position.start.offset = position.end.offset = undefined;
    }
    const topLevel = new Set<unknown>(root.children);
    const refine = (node: TreeNode, slot: Slot) => this.#refine(node, slot, topLevel.has(node) ? holder : 'body');
    return fromMdast(root, { ...(this.#dialect as Dialect), refine });
  }

  /** A value that holds blocks is left to be reported. */
  #substitute(name: string, at: Draft): Draft[] | undefined {
    const configured = new Map(
      Object.entries((this.#book.isMyst && this.#book.project.context.rst?.substitutions) || {}),
    );
    const value = (this.#substitutions.get(name) ?? configured.get(name))?.trim();
    if (value === undefined || /^(?:```|:::)|\n\n/.test(value)) return undefined;
    this.#parsedAgain += value.length;
    const { characters } = LIMITS.markdown.file;
    if (this.#parsedAgain <= characters) return this.#parser.parseInline(value, at.position);
    const where = { file: at.position?.file ?? this.#file, line: at.position?.start.line };
    this.#state.project.context.diagnostics.report(
      'limit-exceeded',
      `substitutions add more than ${characters} characters`,
      where,
    );
    return [];
  }

  #plain(node: TreeNode, slot: Slot): TreeNode | TreeNode[] | undefined {
    return this.#dialect?.refine?.(node, slot);
  }

  #refine(
    node: TreeNode & Pick<Draft, 'startsWithTitle'>,
    slot: Slot,
    holder: Holder,
  ): TreeNode | TreeNode[] | undefined {
    const position = node.position as Position;
    if (node.startsWithTitle && (node.type === 'admonition' || node.type === 'container')) {
      const [first, ...children] = node.children;
      const title = first?.type === 'paragraph' ? first.children : first?.type === 'anchor' ? [first] : [];
      return Object.assign(node, { title, children, startsWithTitle: undefined });
    }
    switch (node.type) {
      case 'heading':
      case 'rubric':
        return this.#heading(node, holder);
      case 'code':
        return this.#code(node, holder);
      case 'comment':
        return 'isMarker' in node ? readMarker(this.#state, node.value, position) : node;
      case 'inlineCode':
        return 'role' in node ? readRole(this.#state, String(node.role), node.value, position) : node;
      case 'table':
        // Only GFM's tables have alignments, and a first row that is always the header.
        return node.align ? this.#plain(node, slot) : node;
      case 'link':
        // With Sphinx's names a label is not any id, so the link stage finds a place on the page.
        if (this.#book.isMyst && node.url.startsWith('#')) return this.#labelLink(node) ?? node;
        return this.#labelLink(node) ?? this.#plain(this.#fromPage(node, 'relative-docs'), slot);
      case 'image':
        return this.#plain(this.#fromPage(node, 'relative-images'), slot);
      default:
        return this.#plain(node, slot);
    }
  }

  #heading(node: Heading | Rubric, holder: Holder): Block {
    const state = this.#state;
    const last = node.children.at(-1);
    const id = last?.type === 'text' ? HEADING_ID.exec(last.value.slice(-200)) : null;
    if (id && last?.type === 'text') last.value = last.value.slice(0, -id[0].length);
    const heading = this.#plain(node, 'block') as Heading | Rubric;
    heading.id = id?.[1] ?? heading.id;
    // A label with the heading's name has taken its id.
    if (heading.id && !state.ids.claim(heading.id)) heading.id = state.ids.forLabel('');
    heading.depth += Number(this.#including.get('heading-offset') ?? 0);
    if (holder !== 'section') return { ...heading, type: 'rubric' };
    if (heading.type === 'heading') {
      if ('align' in node) heading.align = node.align;
      state.headings.push(heading);
      state.sectionDepth = heading.depth;
    }
    return heading;
  }

  #code(node: Code & Pick<PlacedCode, 'lines'>, holder: Holder): Block[] {
    const { isMyst, project } = this.#book;
    const directive = node.position && directiveOf(node);
    if (directive) {
      const blocks = readDirective(this.#state, node as Fence, { holder, isMyst, own: this.#own });
      for (const listing of selectAll(blocks ?? [], 'code', 'example')) listing.insideFence = true;
      if (blocks) return blocks;
      reportForeign(`a directive of an extension ({${directive.name}})`, node, this.#file, project.context.diagnostics);
    }
    const code = this.#plain(node, 'block') as Code;
    code.position = node.position;
    if (node.lines) placeListing(code, node.lines);
    readListingOptions(code);
    return [withListingTitle(code)];
  }

  #labelLink({ url, children }: Link): Inline | undefined {
    const target = referenceName(url.replace(/^(?:project:)?#/, ''));
    return this.#book.labels.has(target) ? { type: 'reference', kind: 'label', target, children } : undefined;
  }

  /** With the option, an address in an included file counts from that file, and not from the page. */
  #fromPage<Node extends { url: string; position?: Position }>(node: Node, option: string): Node {
    const prefix = this.#including.get(option);
    if (prefix === undefined || !node.url.startsWith(prefix) || /^(?:[a-z][a-z0-9+.-]*:|[/#]|$)/i.test(node.url))
      return node;
    return { ...node, url: relative(dirname(this.#file), join(dirname(node.position?.file ?? this.#file), node.url)) };
  }

  #include(): Directive {
    return {
      ...include,
      options: {
        ...include.options,
        parser: ANY,
        'heading-offset': COUNT,
        'relative-docs': ANY,
        'relative-images': FLAG,
      },
      run: (call) => {
        const outer = this.#including;
        const isRst = /^(?:rst|rest|restructuredtext)$/i.test(call.options.get('parser') ?? '');
        this.#including = call.options;
        call.document.inGrammar(isRst ? RST_GRAMMAR : this, () => include.run?.(call));
        this.#including = outer;
      },
    };
  }
}
