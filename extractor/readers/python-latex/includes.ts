import { reportingAt, TruemanError } from '../../tree/diagnostics.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { MenuItem } from '../../tree/nodes.ts';
import { type Handler, sameFor, type TexCall, type TexTable } from './call.ts';
import type { Item } from './flow.ts';
import { listing } from './listings.ts';
import type { TexDocument } from './state.ts';
import { scan } from './syntax.ts';

export function readFile(document: TexDocument, file: string, source: string): Item[] {
  const { openFiles } = document.project;
  openFiles.push(file);
  const items = document.convert(scan(source, file, document.report.bind(document)));
  openFiles.pop();
  return items;
}

function locate({ document, position }: TexCall, names: string[]): string {
  const { context, openFiles } = document.project;
  // TeX looks beside the main file, whichever file asks.
  const origins = [position.file, openFiles[0] ?? position.file];
  for (const name of names) {
    for (const origin of origins) {
      const path = context.files.find(name, origin);
      if (path !== undefined) return path;
    }
  }
  throw new TruemanError('latex-include', `cannot find ${names[0]}`);
}

function load({ document: { project } }: TexCall, path: string): string {
  const refuse = (what: string): never => {
    throw new TruemanError('limit-exceeded', what);
  };
  const tooMuch = `includes add more than ${LIMITS.expansionCharacters} characters`;
  if (project.openFiles.length > LIMITS.includeDepth)
    refuse(`includes are nested more than ${LIMITS.includeDepth} deep`);
  if (++project.includes > LIMITS.includes) refuse(`the manual has more than ${LIMITS.includes} includes`);
  if (project.includedCharacters > LIMITS.expansionCharacters) refuse(tooMuch);
  const source = project.context.files.readText(path);
  project.includedCharacters += source.length;
  return project.includedCharacters > LIMITS.expansionCharacters ? refuse(tooMuch) : source;
}

function reportingFailure(handler: Handler): Handler {
  return (call) => reportingAt(call.position, call.document.project.context.diagnostics, () => handler(call)) ?? [];
}

/** A file that is a page of its own is listed, as in a toctree. */
function input(call: TexCall): Item | Item[] {
  const { document, position } = call;
  const name = call.cursor.text(/^[\w./-]+/) ?? call.string('address');
  const path = locate(call, /\.\w+$/.test(name) ? [name, `${name}.tex`] : [`${name}.tex`, name]);
  if (document.project.openFiles.includes(path)) throw new TruemanError('latex-include', `${name} includes itself`);
  const source = load(call, path);
  const page = document.project.readPage(path, document.name);
  if (page === undefined) return readFile(document, path, source);
  const item: MenuItem = {
    type: 'menuItem',
    children: [{ type: 'reference', kind: 'document', target: `/${page}`, children: [], position }],
  };
  return { type: 'menu', children: [item], position };
}

function verbatimInput(call: TexCall): Item {
  const file = locate(call, [call.string('address')]);
  const start = { line: 1, column: 1 };
  return listing(load(call, file), { start, end: start, file });
}

export const INCLUDE_MACROS: TexTable = {
  ...sameFor('input include', reportingFailure(input)),
  verbatiminput: reportingFailure(verbatimInput),
};
