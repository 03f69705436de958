import type * as Mdast from 'mdast';
import type { Table, TableCell } from '../../tree/nodes.ts';
import { placeCells } from '../table-grid.ts';
import { code } from './inline.ts';
import { onOneLine, text, tidied } from './phrasing.ts';

type CellPhrase = Mdast.PhrasingContent[];

function separated(lines: CellPhrase[], separator: () => Mdast.PhrasingContent): CellPhrase {
  return lines.flatMap((line, index) => (index === 0 ? line : [separator(), ...line]));
}

/** A cell of GFM holds no blocks, so each becomes one or more lines. Footnotes go to `after`. */
function linesOf(node: Mdast.RootContent, after: Mdast.FootnoteDefinition[]): CellPhrase[] {
  const nested = (children: Mdast.RootContent[]): CellPhrase[] => children.flatMap((child) => linesOf(child, after));
  switch (node.type) {
    case 'paragraph':
    case 'heading':
    case 'tableCell':
      return [node.children];
    case 'code':
      return node.value.split('\n').map((line) => [code(line)]);
    case 'html':
      return [[node]];
    case 'list':
      return node.children.flatMap((item, index) => {
        const [first = [], ...rest] = nested(item.children);
        return [[text(node.ordered ? `${(node.start ?? 1) + index}. ` : '• '), ...first], ...rest];
      });
    case 'tableRow':
      return [separated(nested(node.children), () => text('; '))];
    case 'footnoteDefinition':
      after.push(node);
      return [];
    default:
      return 'children' in node ? nested(node.children) : [];
  }
}

/** In a cell, code cannot have a backslash before a bar: the table takes that for its own. */
function withSafeCode(nodes: CellPhrase): CellPhrase {
  return nodes.flatMap((node): CellPhrase => {
    if ('children' in node) return [{ ...node, children: withSafeCode(node.children) }];
    if (node.type !== 'inlineCode' || !node.value.includes('\\|')) return [node];
    return [{ type: 'html', value: '<code>' }, text(node.value), { type: 'html', value: '</code>' }];
  });
}

export function table(
  node: Table,
  render: (cell: TableCell) => Mdast.RootContent[],
): Array<Mdast.Table | Mdast.FootnoteDefinition> {
  const footnotes: Mdast.FootnoteDefinition[] = [];
  const rows = placeCells(node.children).map((placed): Mdast.TableRow => {
    const cells: Mdast.TableCell[] = [];
    for (const { cell, column, span } of placed) {
      while (cells.length < column + span) cells.push({ type: 'tableCell', children: [] });
      const lines = render(cell).flatMap((block) => linesOf(block, footnotes));
      const content = tidied(separated(lines, () => ({ type: 'break' })));
      cells[column] = { type: 'tableCell', children: withSafeCode(onOneLine(content)) };
    }
    return { type: 'tableRow', children: cells };
  });
  if (rows.every((row) => row.children.length === 0)) return [];
  // GFM has no table without a header.
  if (!node.children[0]?.header) rows.unshift({ type: 'tableRow', children: [] });
  return [{ type: 'table', align: node.align, children: rows }, ...footnotes];
}
