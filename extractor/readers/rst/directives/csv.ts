import { CsvError, type Options, parse } from 'csv-parse/sync';
import type { TableCell } from '../../../tree/nodes.ts';
import { regionOf, splitLines } from '../lines.ts';
import { type Call, DirectiveFault } from './directive.ts';
import { contentOrFile, type Excerpt, FILE_OPTIONS } from './files.ts';
import { ANY, FLAG, type OptionForm, type OptionForms } from './options.ts';
import { characterOf } from './substitution.ts';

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

function rowsOf({ document }: Call, { text, file, firstLine }: Excerpt, dialect: Options): TableCell[][] {
  const rows: TableCell[][] = [];
  const addRow = (record: string[], lastLine: number): null => {
    let line = firstLine + lastLine - record.join('').split('\n').length;
    rows.push(
      record.map((source) => {
        const lines = splitLines(source, file, line);
        line += lines.length - 1;
        return { type: 'tableCell', children: document.blocks(regionOf(lines)) };
      }),
    );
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

/** Nothing, when the file cannot be read and a gap stands in its place. */
export function csvRows(call: Call): { header: TableCell[][]; body: TableCell[][] } | undefined {
  const data = contentOrFile(call);
  if (!data) return undefined;
  const dialect = dialectOf(call);
  const header = { text: call.options.get('header') ?? '', file: call.line.file, firstLine: call.line.number };
  // docutils reads :header: with commas before 0.21, and with the table's delimiter since.
  const headerDialect = header.text.includes(String(dialect.delimiter)) ? dialect : { ltrim: true };
  return { header: rowsOf(call, header, headerDialect), body: rowsOf(call, data, dialect) };
}
