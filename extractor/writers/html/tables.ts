import type { Table, TableCell, TableRow } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { type Handlers, type HtmlContext, identify } from './context.ts';
import { type Content, element } from './markup.ts';

type Alignment = NonNullable<Table['align']>[number];

function renderCell(node: TableCell, context: HtmlContext, header = false, alignment?: Alignment): Content {
  const attributes = {
    ...identify(node, context, alignment && alignment !== 'left' ? `align-${alignment}` : undefined),
    colspan: node.columnSpan === 1 ? undefined : node.columnSpan,
    rowspan: node.rowSpan === 1 ? undefined : node.rowSpan,
  };
  return element(header && lineOf(node) !== '' ? 'th' : 'td', attributes, context.render(node.children));
}

function renderRow(node: TableRow, context: HtmlContext, alignments?: Alignment[]): Content {
  const cells = node.children.map((cell, column) => renderCell(cell, context, node.header, alignments?.[column]));
  return [element('tr', identify(node, context), cells), '\n'];
}

function renderTable(node: Table, context: HtmlContext): Content {
  const firstBodyRow = node.children.findIndex((row) => !row.header);
  const headRows = Math.max(firstBodyRow, 0);
  const rows = node.children.map((row) => renderRow(row, context, node.align));
  const table = element(
    'table',
    identify(node, context),
    headRows > 0 && element('thead', {}, rows.slice(0, headRows)),
    element('tbody', {}, rows.slice(headRows)),
  );
  // A wide table scrolls by itself, which the keyboard can only do to something that takes the focus.
  return element('div', { class: 'table', tabindex: 0 }, table);
}

export const TABLE_HANDLERS: Handlers<'table' | 'tableRow' | 'tableCell'> = {
  table: renderTable,
  tableRow: (node, context) => renderRow(node, context),
  tableCell: (node, context) => renderCell(node, context),
};
