import type * as Tree from '../../../extractor/tree/nodes.ts';
import { textOf } from '../../../extractor/tree/text.ts';
import type { Element } from './docutils-tree.ts';

type Content = Array<Element | string>;

const STYLES: Record<string, string> = {
  citation: 'title_reference',
  abbreviation: 'abbreviation',
  subscript: 'subscript',
  superscript: 'superscript',
  variable: 'option_argument',
  option: 'option',
  italic: 'classifier',
};

const NUMBERINGS: Record<string, string> = { decimal: 'arabic' };

const LIST_TAGS = {
  plain: ['definition_list', 'definition_list_item', 'term', 'definition'],
  glossary: ['definition_list', 'definition_list_item', 'term', 'definition'],
  field: ['field_list', 'field', 'field_name', 'field_body'],
  option: ['option_list', 'option_list_item', 'option_group', 'description'],
};

function element(tag: string, children: Content = [], attributes: Element['attributes'] = {}): Element {
  return { tag, attributes, children };
}

function all(nodes: readonly Tree.TreeNode[] = []): Content {
  return nodes.flatMap(convert);
}

function optional(tag: string, nodes?: Tree.Inline[]): Content {
  return nodes ? [element(tag, all(nodes))] : [];
}

function definitionList({ variant, children }: Tree.DefinitionList): Element {
  const [list, item, term, description] = LIST_TAGS[variant ?? 'plain'];
  const head = (content: Content): Content => {
    if (variant === 'option')
      return [
        element(
          term,
          content.filter((part) => part !== ', '),
        ),
      ];
    const classifiers = content.filter((part) => typeof part !== 'string' && part.tag === 'classifier');
    return [
      element(term, classifiers.length > 0 ? content.slice(0, content.indexOf(classifiers[0]) - 1) : content),
      ...classifiers,
    ];
  };
  const parts = (node: Tree.Term | Tree.Description) =>
    node.type === 'term' ? head(all(node.children)) : [element(description, all(node.children))];
  return element(
    list,
    children.map((each) => element(item, each.children.flatMap(parts))),
  );
}

function table({ children }: Tree.Table, title: Content = []): Element {
  const cell = ({ columnSpan, rowSpan, children: blocks }: Tree.TableCell) =>
    element('entry', all(blocks), { morecols: columnSpan && columnSpan - 1, morerows: rowSpan && rowSpan - 1 });
  const rows = (header: boolean) =>
    children.filter((row) => Boolean(row.header) === header).map((row) => element('row', row.children.map(cell)));
  return element('table', [...title, ...(rows(true).length > 0 ? [element('thead', rows(true))] : []), ...rows(false)]);
}

function figure({ children }: Tree.Figure): Element {
  const [first, second] = children;
  if (second?.type === 'table') return table(second, [element('title', (convert(first)[0] as Element).children)]);
  return element('figure', all(children.filter((child) => child !== second || child.type !== 'comment')));
}

function lines({ children }: Tree.Preformatted): Element[] {
  const result = [element('line')];
  for (const node of children) {
    if (node.type === 'text' && node.value === '\n') result.push(element('line'));
    else result[result.length - 1].children.push(...convert(node));
  }
  return result;
}

function code({ value, firstLineNumber }: Tree.Code): Element {
  if (firstLineNumber === undefined) return element('literal_block', [value]);
  const numbered = value
    .split('\n')
    .flatMap((line, index) => [element('inline', [`${firstLineNumber + index}`]), line]);
  return element('literal_block', numbered);
}

function styled(node: Tree.Styled): Content {
  const content = all(node.children);
  if (node.style === 'option') content[0] = String(content[0]).replace(/[ =]$/, '');
  if (node.style === 'plain' && !node.classes) return content;
  return [element(STYLES[node.style] ?? 'inline', content)];
}

function container({ role, title, classes, children }: Tree.Container): Content {
  if (role === 'center' || children.length === 0) return all(children);
  const tag = role !== 'plain' ? role : classes?.includes('compound') ? 'compound' : 'container';
  return [element(tag, [...optional('title', title), ...all(children)])];
}

/** docutils has images as blocks. */
function isImage(node: Tree.Inline): boolean {
  return node.type === 'image' || (node.type === 'link' && node.children[0]?.type === 'image');
}

function convert(node: Tree.TreeNode): Content {
  switch (node.type) {
    case 'text':
      return [node.value];
    case 'anchor':
      return [];
    case 'paragraph':
      return node.children.length === 1 && isImage(node.children[0])
        ? all(node.children)
        : [element('paragraph', all(node.children))];
    case 'styled':
      return styled(node);
    case 'inlineCode':
      return [element('literal', [node.value])];
    case 'inlineMath':
      return [element('math', [node.value])];
    case 'math':
      return [element('math_block', [node.value])];
    case 'comment':
    case 'raw':
      return [element(node.type, node.value ? [node.value] : [])];
    case 'link':
      return [element('reference', all(node.children), { refuri: node.url })];
    case 'image':
      return [element('image', [], { uri: node.url, alt: node.alt })];
    case 'footnoteReference':
      return [element('footnote_reference', [node.label ?? ''])];
    case 'footnoteDefinition':
      return [element('footnote', [element('label', [node.label ?? '']), ...all(node.children)])];
    case 'blockquote':
      return [element('block_quote', [...all(node.children), ...optional('attribution', node.attribution)])];
    case 'list': {
      const enumtype = node.numbering && (NUMBERINGS[node.numbering] ?? node.numbering.toLowerCase());
      const items = node.children.map((item) => element('list_item', all(item.children)));
      const start = node.start === 1 ? undefined : node.start;
      return [element(node.ordered ? 'enumerated_list' : 'bullet_list', items, { enumtype, start })];
    }
    case 'definitionList':
      return [definitionList(node)];
    case 'code':
      return [code(node)];
    case 'example':
      if (node.variant !== 'code') return [element('line_block', all(node.children))];
      return [element('literal_block', all((node.children[0] as Tree.Preformatted).children))];
    case 'preformatted':
      return lines(node);
    case 'table':
      return [table(node)];
    case 'figure':
      return [figure(node)];
    case 'caption':
      return [element('caption', all((node.children[0] as Tree.Paragraph).children))];
    case 'admonition':
      return [
        element(node.kind, [
          ...optional('title', node.kind === 'admonition' ? node.title : undefined),
          ...all(node.children),
        ]),
      ];
    case 'container':
      return container(node);
    case 'thematicBreak':
      return [element('transition')];
    default:
      return [element(node.type, 'children' in node ? all(node.children) : [textOf(node)])];
  }
}

/** Our tree in docutils' terms, with its flat sections nested. */
export function asDocutils({ children }: Tree.Root): Element {
  const open = [element('document')];
  for (const block of children) {
    if (block.type === 'heading') {
      const section = element('section', [element('title', all(block.children))]);
      open[block.depth - 1].children.push(section);
      open.splice(block.depth, open.length, section);
    } else open[open.length - 1].children.push(...convert(block));
  }
  return open[0];
}
