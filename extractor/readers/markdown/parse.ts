/** From text to mdast, with positions in the files that the text came from. */
import type { Nodes, Root } from 'mdast';
import type { Extension } from 'micromark-util-types';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { descendants } from '../../tree/descendants.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Point } from '../../tree/position.ts';
import type { Line, Region } from '../rst/lines.ts';
import type { Draft } from './draft.ts';
import { findOverload, type PageLoad } from './overload.ts';
import { parseInPieces } from './pieces.ts';
import { BLOCK_NODES, BLOCK_SYNTAX, MYST_SYNTAX } from './syntax.ts';

function parserWith(...micromarkExtensions: Extension[]): (text: string) => Root {
  const remark = unified().data({ micromarkExtensions, fromMarkdownExtensions: [BLOCK_NODES] });
  remark.use(remarkParse).use(remarkGfm).use(remarkFrontmatter);
  return (text) => remark.parse(text) as Root;
}

const PARSERS = { common: parserWith(BLOCK_SYNTAX), myst: parserWith(BLOCK_SYNTAX, MYST_SYNTAX) };

/** A node of code that knows the lines of its text. */
export interface PlacedCode extends Draft {
  lines?: Line[];
}

function relocate(root: Root, { lines, margin }: Region): void {
  const lineAt = ({ line }: Point): Line => lines[Math.min(line, lines.length) - 1] as Line;
  const moved = (point: Point): Point => ({ ...point, line: lineAt(point).number, column: point.column + margin });
  for (const node of descendants(root) as Iterable<PlacedCode>) {
    if (!node.position) continue;
    const { start, end } = node.position;
    if (node.type === 'code') {
      const count = node.value?.split('\n').length ?? 0;
      const first = start.line - (end.line - start.line + 1 > count ? 0 : 1);
      node.lines = lines.slice(first, first + count);
    }
    const { file } = lineAt(start);
    node.position = { start: moved(start), end: moved(lineAt(end).file === file ? end : start), file };
  }
}

/** Parses one page, and then the parts of it that directives hold. These see the page's definitions of links. */
export class PageParser {
  readonly #standIns = new Map<string, string>();
  readonly #definitions = new Map<string, Nodes>();
  readonly #load: PageLoad = { lines: 0, marks: 0 };
  readonly #file: string;
  readonly #diagnostics: Diagnostics;
  readonly #parse: (text: string) => Root;

  constructor(file: string, isMyst: boolean, diagnostics: Diagnostics) {
    this.#file = file;
    this.#diagnostics = diagnostics;
    this.#parse = isMyst ? PARSERS.myst : PARSERS.common;
  }

  /** `region` has the lines of the text, if it is not the whole file as it stands. */
  parse(text: string, region?: Region): Root {
    const overload = findOverload(text, this.#load);
    if (overload) {
      const { file = this.#file, number = overload.line } = region?.lines[overload.line - 1] ?? {};
      this.#diagnostics.report('limit-exceeded', overload.message, { file, line: number });
      return { type: 'root', children: [{ type: 'code', value: text }] };
    }
    const root = parseInPieces(text, this.#parse, this.#standIns);
    if (region) relocate(root, region);
    for (const node of text.includes(']:') ? descendants(root) : []) {
      if (node.type === 'definition' && !this.#definitions.has(node.identifier))
        this.#definitions.set(node.identifier, node);
    }
    return root;
  }

  /** Adds the page's definitions that a part of it uses. */
  lendDefinitions(root: Root): void {
    if (this.#definitions.size === 0) return;
    const used = [...descendants(root)].flatMap(
      (node) => ('referenceType' in node && this.#definitions.get(node.identifier)) || [],
    );
    root.children = [...root.children, ...(new Set(used) as Set<Root['children'][number]>)];
  }

  /** Text that starts no block, whatever it looks like. All of it has the one position. */
  parseInline(source: string, position: Draft['position']): Draft[] {
    const [block] = this.parse(`. ${source.replaceAll('\n', '&#10;')}`).children as Draft[];
    const [first, ...rest] = block?.children ?? [{ type: 'text', value: block?.value }];
    const value = first?.value?.slice('. '.length);
    const children = value ? [{ type: 'text', value }, ...rest] : rest;
    const place = position && {
      ...position,
      start: { ...position.start, offset: undefined },
      end: { ...position.end, offset: undefined },
    };
    for (const node of descendants({ type: 'root', children } as Root)) node.position = place;
    return children;
  }
}
