import { CsvError, type Options, parse } from 'csv-parse/sync';
import type { TableCell } from '../../../tree/nodes.ts';
import { cellsIn, TOO_MANY_CELLS } from '../blocks/table.ts';
import { regionOf, splitLines } from '../lines.ts';
import { type Call, DirectiveFault, LimitFault } from './directive.ts';
import { contentOrFile, type Excerpt, FILE_OPTIONS } from './files.ts';
import { ANY, FLAG, type OptionForm, type OptionForms } from './options.ts';
import { characterOf } from './substitution.ts';

interface CsvRow {
  fields: string[];
  file: string;
  line: number;
}

const NAMED_DELIMITERS = new Map(Object.entries({ tab: '\t', space: ' ' }));

const CHARACTER: OptionForm = {
  accepts: (value) => NAMED_DELIMITERS.has(value) || [...(characterOf(value) ?? '')].length === 1,
  wanted: 'one character',
};

export const CSV_OPTIONS: OptionForms = {
  ...FILE_OPTIONS,
  header: ANY,
  delim: CHARACTER,
  quote: CHARACTER,
  escape: CHARACTER,
  keepspace: FLAG,
};

function dialectOf({ options }: Call): Options {
  const character = (name: string): string | undefined => {
    const value = options.get(name);
    return value && (NAMED_DELIMITERS.get(value) ?? characterOf(value));
  };
  const delimiter = character('delim') ?? ',';
  const quote = character('quote') ?? '"';
  // Trimming would take a tab or a space that parts two cells for padding.
  const ltrim = !options.has('keepspace') && delimiter.trim() !== '';
  return { delimiter, quote, escape: character('escape') ?? quote, ltrim };
}

/** About how many cells the text has. This costs far less than parsing it. */
function roughCells(text: string, { delimiter = ',', quote = '"' }: Options): number {
  let [cells, isQuoted, previous] = [0, false, '\n'];
  for (const character of text) {
    if (character === quote) isQuoted = !isQuoted;
    else if (!isQuoted && (character === delimiter || (character === '\n' && previous !== '\n'))) cells++;
    previous = character;
  }
  return cells;
}

function rowsOf({ document }: Call, { text, file, firstLine }: Excerpt, dialect: Options): CsvRow[] {
  const cost = document.grammar.cellCost ?? 1;
  if (!document.project.hasRoomForCells(cost * roughCells(text, dialect))) throw new LimitFault(TOO_MANY_CELLS.message);
  const rows: CsvRow[] = [];
  const addRow = (fields: string[], lastLine: number): null => {
    rows.push({ fields, file, line: firstLine + lastLine - fields.join('').split('\n').length });
    return null;
  };
  try {
    const leniency = { relax_column_count: true, relax_quotes: true, skip_empty_lines: true };
    parse(text, { ...dialect, ...leniency, on_record: (record, { lines }) => addRow(record, lines) });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new DirectiveFault(`the CSV data is malformed: ${error.message}`);
  }
  return rows;
}

function cellsOf({ document }: Call, { fields, file, line }: CsvRow): TableCell[] {
  let next = line;
  return fields.map((source) => {
    const lines = splitLines(source, file, next);
    next += lines.length - 1;
    return { type: 'tableCell', children: document.blocks(regionOf(lines)) };
  });
}

/** Nothing, when the file cannot be read and a gap stands in its place. */
export function csvRows(call: Call): { rows: TableCell[][]; headerRows: number } | undefined {
  const data = contentOrFile(call);
  if (!data) return undefined;
  const dialect = dialectOf(call);
  const header = { text: call.options.get('header') ?? '', file: call.line.file, firstLine: call.line.number };
  // docutils reads :header: with commas before 0.21, and with the table's delimiter since.
  const headerDialect = header.text.includes(String(dialect.delimiter)) ? dialect : { ltrim: true };
  const headers = rowsOf(call, header, headerDialect);
  const rows = headers.concat(rowsOf(call, data, dialect));
  const { project, grammar } = call.document;
  const count = cellsIn(rows.map(({ fields }) => fields)) * (grammar.cellCost ?? 1);
  if (!project.mayAddCells(count)) throw new LimitFault(TOO_MANY_CELLS.message);
  return { rows: rows.map((row) => cellsOf(call, row)), headerRows: headers.length };
}
