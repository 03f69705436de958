import type { Block, Table, TableCell } from '../../../tree/nodes.ts';
import { BULLET } from '../blocks/starts.ts';
import { cellsIn, sharesOf, TOO_MANY_CELLS, tableOf } from '../blocks/table.ts';
import { regionOf } from '../lines.ts';
import { isSeen } from '../state.ts';
import { withCaption } from './code.ts';
import { CSV_OPTIONS, csvRows } from './csv.ts';
import { addBlock, type Call, type Directive, DirectiveFault, type Directives, LimitFault } from './directive.ts';
import { COMMON, COUNT, HORIZONTAL, LENGTH, matching } from './options.ts';

const OPTIONS = {
  ...COMMON,
  align: HORIZONTAL,
  width: LENGTH,
  widths: matching(
    /^(?:auto|grid|[1-9]\d{0,8}(?:[\s,]+[1-9]\d{0,8})*)$/,
    '"auto", or a number from 1 up for each column',
  ),
};

const ROW_OPTIONS = { ...OPTIONS, 'header-rows': COUNT, 'stub-columns': COUNT };

function addTable(call: Call, table: Table): void {
  const widths = call.options.get('widths')?.match(/\d+/g)?.map(Number);
  const columns = table.children[0]?.children.reduce((sum, cell) => sum + (cell.columnSpan ?? 1), 0);
  if (widths && widths.length !== columns)
    throw new DirectiveFault(`:widths: needs a number for each of ${columns} columns`);
  if (widths) table.widths = sharesOf(widths);
  table.position ??= call.position;
  addBlock(call, withCaption(call, table, call.argument));
}

/** `extraHeaders` rows at the start come from an option. Short rows are filled. */
function addRows(call: Call, rows: TableCell[][], extraHeaders = 0): void {
  const { options } = call;
  const headerRows = extraHeaders + Number(options.get('header-rows') ?? 0);
  const stubs = Number(options.get('stub-columns') ?? 0);
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (headerRows >= rows.length) throw new DirectiveFault('no row is left below the header rows');
  if (stubs >= columns) throw new DirectiveFault('no column is left beside the stub columns');
  for (const row of rows) while (row.length < columns) row.push({ type: 'tableCell', children: [] });
  addTable(call, tableOf(rows, headerRows));
}

/** The one block among these that is shown. Labels and index terms beside it go before the table. */
function soleBlock({ out }: Call, blocks: Block[]): Block | undefined {
  const seen = blocks.filter(isSeen);
  for (const block of blocks) if (!isSeen(block)) out.push(block);
  return seen.length === 1 ? seen[0] : undefined;
}

function itemsOf(call: Call, blocks: Block[]): Block[][] {
  const list = soleBlock(call, blocks);
  if (list?.type !== 'list' || list.ordered)
    throw new DirectiveFault('the content must be a bullet list of bullet lists');
  return list.children.map((item) => item.children);
}

const listTable: Directive = {
  argument: 'optional',
  options: ROW_OPTIONS,
  content: 'required',
  run(call) {
    const { document, content, line } = call;
    // Each cell starts with a bullet on a line of its own, so a table that is far too large need not be read.
    const bullets = content.lines.filter(({ text }) => BULLET.test(text)).length;
    if (!document.project.hasRoomForCells(bullets)) throw new LimitFault(TOO_MANY_CELLS.message);
    const rows = itemsOf(call, document.blocks(regionOf(content.lines))).map((row) =>
      itemsOf(call, row).map((children): TableCell => ({ type: 'tableCell', children })),
    );
    if (!document.project.mayAddCells(cellsIn(rows))) throw new LimitFault(TOO_MANY_CELLS.message);
    const uneven = rows.findIndex((row) => row.length !== rows[0]?.length);
    if (uneven > 0)
      document.report('rst-directive', `list-table: row ${uneven + 1} has not as many cells as row 1`, line);
    addRows(call, rows);
  },
};

export const TABLE_DIRECTIVES: Directives = {
  table: {
    argument: 'optional',
    options: OPTIONS,
    content: 'required',
    run(call) {
      const table = soleBlock(call, call.document.blocks(regionOf(call.content.lines)));
      if (table?.type !== 'table') throw new DirectiveFault('the content must be one table');
      addTable(call, table);
    },
  },
  'list-table': listTable,
  'csv-table': {
    argument: 'optional',
    options: { ...ROW_OPTIONS, ...CSV_OPTIONS },
    content: 'optional',
    run(call) {
      const table = csvRows(call);
      if (table) addRows(call, table.rows, table.headerRows);
      else addBlock(call, withCaption(call, call.out.pop() as Block, call.argument));
    },
  },
};
