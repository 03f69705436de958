/** What each element of sanitised HTML is in the tree. */
import type { Element, RootContent } from 'hast';
import type { Style } from '../../tree/nodes.ts';
import { SHAPES } from '../../tree/shapes.ts';
import { type Draft, draft, spanning, withTitle } from './draft.ts';

/** Tags that GitHub drops while it keeps their content, and `center`, which many a README still has. */
export const FURTHER_TAGS = (
  'abbr article aside big caption center cite col colgroup dfn figcaption figure font footer header mark nav small ' +
  'time u wbr'
).split(' ');

interface Scope {
  file: string;
  /** The node of Markdown whose place a comment holds. */
  kept(node: RootContent): Draft | undefined;
  /** The siblings stand among blocks, so loose text needs a paragraph. */
  areBlocks: boolean;
}

// biome-ignore format: a table
const SPANS: Readonly<Record<string, 'emphasis' | 'strong' | 'delete'>> = {
  em: 'emphasis', i: 'emphasis', strong: 'strong', b: 'strong', mark: 'strong', del: 'delete', s: 'delete', strike: 'delete',
};
// biome-ignore format: a table
const STYLES: Readonly<Record<string, Style>> = {
  kbd: 'key', sub: 'subscript', sup: 'superscript', var: 'variable', samp: 'sample', tt: 'typewriter', code: 'code',
  cite: 'citation', dfn: 'defined', abbr: 'abbreviation', ins: 'italic', u: 'italic',
};
const GROUPS = /^(?:p|div|center|section|article|aside|header|footer|nav|figure|figcaption|summary|li|dt|dd)$/;
const ALIGNED: Readonly<Record<string, string>> = { center: 'center', middle: 'center', right: 'flushRight' };

export function isBlock({ type }: Draft): boolean {
  return /^(?:markerLine|hanging|definition|yaml)$/.test(type) || SHAPES.get(type)?.is === 'block';
}

function attribute({ properties }: Element, name: string): string | undefined {
  const value = properties[name];
  return value === undefined || value === null || value === '' ? undefined : String(value);
}

function isBlank({ type, value }: Draft): boolean {
  return type === 'text' && /^[ \t\n]*$/.test(value ?? '');
}

function trimmed(run: Draft[]): Draft[] {
  const kept = run.slice(
    Math.max(
      run.findIndex((node) => !isBlank(node)),
      0,
    ),
    run.findLastIndex((node) => !isBlank(node)) + 1,
  );
  const [first, last] = [kept[0], kept.at(-1)];
  if (first?.type === 'text') first.value = first.value?.trimStart();
  if (last?.type === 'text') last.value = last.value?.trimEnd();
  return kept;
}

/** Each run of inline content among the nodes becomes a paragraph. */
function asBlocks(nodes: Draft[]): Draft[] {
  const blocks: Draft[] = [];
  let run: Draft[] = [];
  const endRun = (): void => {
    const children = trimmed(run);
    const [first] = children;
    if (children.every(({ type }) => type === 'anchor' || type === 'html'))
      for (const mark of children) blocks.push(mark);
    else if (first) blocks.push({ type: 'paragraph', children, position: spanning(first, children.at(-1) ?? first) });
    run = [];
  };
  for (const node of nodes) {
    if (isBlock(node)) endRun();
    (isBlock(node) ? blocks : run).push(node);
  }
  endRun();
  return blocks;
}

/** The content of a title or a term, which holds no blocks. */
function asInline(nodes: Draft[]): Draft[] {
  return trimmed(nodes.flatMap((node) => (isBlock(node) && node.children ? asInline(node.children) : [node])));
}

/** A span around blocks goes around the content of each paragraph instead. */
function around(nodes: Draft[], span: Draft): Draft[] {
  if (!nodes.some(isBlock)) return [{ ...span, children: nodes }];
  return asBlocks(nodes).map((block) =>
    block.type === 'paragraph' ? { ...block, children: [{ ...span, children: block.children }] } : block,
  );
}

/** A heading stays outside the container, where it can start a section. */
function aligned(blocks: Draft[], align: string | undefined): Draft[] {
  const role = ALIGNED[align?.toLowerCase() ?? ''];
  if (!role) return blocks;
  const out: Draft[] = [];
  let open: Draft[] | undefined;
  for (const block of blocks) {
    if (block.type === 'heading') {
      out.push(draft('heading', { align: role === 'center' ? role : 'right', ...block }));
      open = undefined;
    } else if (open) open.push(block);
    else {
      open = [block];
      out.push(draft('container', { role, children: open, position: block.position }));
    }
  }
  return out;
}

class HtmlReader {
  readonly #scope: Scope;
  #isLiteral = false;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  nodes(nodes: RootContent[]): Draft[] {
    return nodes.flatMap((node) => {
      const position = this.#position(node);
      if (node.type === 'text') {
        const value = this.#isLiteral ? node.value : node.value.replace(/[ \t]+/g, ' ').replace(/ ?\n ?/g, '\n');
        return [{ type: 'text', value, position }];
      }
      if (node.type !== 'element') return this.#scope.kept(node) ?? [];
      return [...this.#anchors(node), ...this.#element(node, position)];
    });
  }

  #position({ position }: RootContent): Draft['position'] {
    const { start, end } = position ?? {};
    const { file } = this.#scope;
    return start && end && { start: { ...start, offset: undefined }, end: { ...end, offset: undefined }, file };
  }

  #anchors(node: Element): Draft[] {
    const names = new Set([attribute(node, 'id'), node.tagName === 'a' ? attribute(node, 'name') : undefined]);
    const position = this.#position(node);
    return [...names].flatMap((name) => (name ? [draft('anchor', { name, id: name, position })] : []));
  }

  #blocks(node: Element): Draft[] {
    return aligned(
      asBlocks(this.nodes(node.children)),
      node.tagName === 'center' ? 'center' : attribute(node, 'align'),
    );
  }

  /** The children with these tags, looking through `thead` and the like. Anything else joins `strays`. */
  #parts(node: Element, tags: RegExp, strays: Draft[]): Element[] {
    return node.children.flatMap((child) => {
      if (child.type === 'element' && tags.test(child.tagName)) return [child];
      if (child.type === 'element' && /^(?:thead|tbody|tfoot|div)$/.test(child.tagName))
        return this.#parts(child, tags, strays);
      for (const stray of this.nodes([child])) strays.push(stray);
      return [];
    });
  }

  #part(type: string, node: Element, fields: Record<string, unknown> = {}): Draft {
    const content = type === 'term' ? asInline(this.nodes(node.children)) : this.#blocks(node);
    return draft(type, { ...fields, children: [...this.#anchors(node), ...content], position: this.#position(node) });
  }

  #table(node: Element, position: Draft['position']): Draft[] {
    const strays: Draft[] = [];
    const span = (cell: Element, name: string, most: number): number | undefined => {
      const count = Math.trunc(Number(attribute(cell, name)));
      return count > 1 ? Math.min(count, most) : undefined;
    };
    const rows = this.#parts(node, /^tr$/, strays);
    const children = rows.map((row, index) => {
      const cells = this.#parts(row, /^t[hd]$/, strays);
      const children = cells.map((cell) =>
        this.#part('tableCell', cell, {
          columnSpan: span(cell, 'colSpan', 100),
          rowSpan: span(cell, 'rowSpan', rows.length - index),
        }),
      );
      const header = cells.length > 0 && cells.every(({ tagName }) => tagName === 'th');
      return draft('tableRow', { header, children, position: this.#position(row) });
    });
    return [...asBlocks(strays), ...(rows.length > 0 ? [draft('table', { children, position })] : [])];
  }

  #list(node: Element, position: Draft['position']): Draft[] {
    const items: Draft[] = [];
    for (const child of node.children) {
      if (child.type === 'element' && child.tagName === 'li') items.push(this.#part('listItem', child));
      else {
        // A list that is put straight inside another belongs to the item before it.
        const blocks = asBlocks(this.nodes([child]));
        if (blocks.length > 0 && items.length === 0) items.push({ type: 'listItem', children: [] });
        for (const block of blocks) items.at(-1)?.children?.push(block);
      }
    }
    const ordered = node.tagName === 'ol';
    const start = ordered ? Number.parseInt(attribute(node, 'start') ?? '1', 10) || 1 : undefined;
    return [draft('list', { ordered, start, children: items, position })];
  }

  #definitions(node: Element, position: Draft['position']): Draft[] {
    const strays: Draft[] = [];
    const items: Draft[] = [];
    let description: Draft | undefined;
    for (const part of this.#parts(node, /^d[td]$/, strays)) {
      const isTerm = part.tagName === 'dt';
      if (items.length === 0 || (isTerm && description)) {
        items.push({ type: 'definitionItem', children: [], position: this.#position(part) });
        description = undefined;
      }
      const made = this.#part(isTerm ? 'term' : 'description', part);
      if (description) description.children = description.children?.concat(made.children ?? []);
      else items.at(-1)?.children?.push(made);
      if (!isTerm) description ??= made;
    }
    if (!description) items.at(-1)?.children?.push({ type: 'description', children: [] });
    return [...asBlocks(strays), draft('definitionList', { children: items, position })];
  }

  #details(node: Element, position: Draft['position']): Draft[] {
    const summary = node.children.find(
      (child): child is Element => child.type === 'element' && child.tagName === 'summary',
    );
    const title = summary ? asInline([...this.#anchors(summary), ...this.nodes(summary.children)]) : [];
    const children = asBlocks(this.nodes(node.children.filter((child) => child !== summary)));
    const box = draft('container', {
      role: 'box',
      folded: node.properties.open ? 'open' : 'closed',
      children,
      position,
    });
    return [withTitle(box, title.length > 0 ? title : [{ type: 'text', value: 'Details' }])];
  }

  #preformatted(node: Element, position: Draft['position']): Draft[] {
    const [only, ...others] = node.children.filter((child) => child.type !== 'text' || child.value.trim());
    const code = only?.type === 'element' && only.tagName === 'code' && others.length === 0 ? only : node;
    this.#isLiteral = true;
    const children = this.nodes(code.children);
    this.#isLiteral = false;
    const [first, last] = [children[0], children.at(-1)];
    if (first?.type === 'text') first.value = first.value?.replace(/^\n/, '');
    if (last?.type === 'text') last.value = last.value?.trimEnd();
    const lang = attribute(node, 'lang') ?? attribute(code, 'className')?.replace(/^language-/, '');
    return [draft('example', { variant: 'code', lang, children: [{ type: 'preformatted', children }], position })];
  }

  #image(node: Element, position: Draft['position']): Draft[] {
    const [url, alt, title, width, height] = ['src', 'alt', 'title', 'width', 'height'].map((name) =>
      attribute(node, name),
    );
    const align = /^(?:left|right)$/.exec(attribute(node, 'align')?.toLowerCase() ?? '')?.[0];
    if (url === undefined) return alt ? [{ type: 'text', value: alt, position }] : [];
    return [draft('image', { url, alt, title, width, height, align, position })];
  }

  #span(node: Element, position: Draft['position']): Draft[] {
    const { tagName } = node;
    const children = this.nodes(node.children);
    const url = tagName === 'a' ? attribute(node, 'href') : undefined;
    if (url !== undefined) {
      // A link with no content would show its address.
      return children.length > 0
        ? around(children, draft('link', { url, title: attribute(node, 'title'), position }))
        : [];
    }
    if (tagName === 'q') return [{ type: 'text', value: '“' }, ...children, { type: 'text', value: '”' }];
    if (tagName === 'code' && !this.#isLiteral && children.every(({ type }) => type === 'text')) {
      return [{ type: 'inlineCode', value: children.map(({ value }) => value).join(''), position }];
    }
    const [type, style] = [SPANS[tagName], STYLES[tagName]];
    const title = tagName === 'abbr' ? attribute(node, 'title') : undefined;
    const expansion = title && [{ type: 'text', value: title }];
    if (style) return around(children, draft('styled', { style, expansion, position }));
    return type ? around(children, { type, position }) : children;
  }

  #element(node: Element, position: Draft['position']): Draft[] {
    const { tagName } = node;
    if (GROUPS.test(tagName)) {
      const blocks = this.#blocks(node);
      return blocks.some(isBlock) ? blocks : [...blocks, { type: 'text', value: ' ' }];
    }
    if (/^h[1-6]$/.test(tagName)) {
      const heading = draft('heading', {
        depth: Number(tagName[1]),
        children: asInline(this.nodes(node.children)),
        position,
      });
      return aligned([heading], attribute(node, 'align'));
    }
    switch (tagName) {
      case 'br':
        return [{ type: 'break', position }];
      case 'hr':
        return [{ type: 'thematicBreak', position }];
      case 'input':
        return [{ type: 'text', value: node.properties.checked ? '☑' : '☐', position }];
      case 'img':
        return this.#image(node, position);
      case 'blockquote':
        return [{ type: 'blockquote', children: this.#blocks(node), position }];
      case 'ul':
      case 'ol':
        return this.#list(node, position);
      case 'dl':
        return this.#definitions(node, position);
      case 'table':
        return this.#table(node, position);
      case 'details':
        return this.#details(node, position);
      case 'pre':
        return this.#preformatted(node, position);
      default:
        return this.#span(node, position);
    }
  }
}

export function nodesOf(html: RootContent[], scope: Scope): Draft[] {
  const nodes = new HtmlReader(scope).nodes(html);
  return scope.areBlocks || nodes.some(isBlock) ? asBlocks(nodes) : nodes;
}
