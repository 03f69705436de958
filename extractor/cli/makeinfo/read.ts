import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Bulk } from '../../files/bulk.ts';
import { readStandardInput } from '../../files/bytes.ts';
import { decodeText, readTextFile } from '../../files/decode.ts';
import { isFile } from '../../files/paths.ts';
import { isTooWide } from '../../files/places.ts';
import type { ManualFiles, TexinfoOverrides } from '../../readers/context.ts';
import { lintMenus, readTexinfo } from '../../readers/texinfo/index.ts';
import { manualFiles } from '../../sources/manual-files.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Root } from '../../tree/nodes.ts';
import type { MakeinfoRequest } from './options.ts';

export interface ReadManual {
  tree: Root;
  /** The input, or `stdin`. */
  path: string;
  included: string[];
  /** The source with its macros expanded, if `-E` asks for it. */
  expanded?: string;
}

/** `-` is standard input. */
export function readInput(path: string, diagnostics: Diagnostics): string {
  return path === '-' ? decodeText(readStandardInput(), 'stdin', { diagnostics }) : readTextFile(path, { diagnostics });
}

/** The top of the Autoconf package that holds the folder. Its manual may include any of its files. */
function packageTop(folder: string): string[] {
  if (isTooWide(folder)) return [];
  return existsSync(join(folder, 'configure.ac')) ? [folder] : packageTop(dirname(folder));
}

/** Finds files in makeinfo's order, which does not start beside the file that includes them. */
function searchedFiles(
  request: MakeinfoRequest,
  path: string,
  included: string[],
  bulk: Bulk,
  diagnostics: Diagnostics,
): ManualFiles {
  const home = isFile(path) ? dirname(path) : '.';
  const folders = [...request.firstFolders, '.', home, ...request.lastFolders];
  const files = manualFiles([...folders, ...packageTop(resolve(home))], diagnostics, bulk);
  return {
    find: (name) => files.find(name, join(folders[0] ?? '.', 'any')),
    readText(file, encoding) {
      included.push(file);
      return files.readText(file, encoding);
    },
  };
}

function overridesOf({ variables, conditionals }: MakeinfoRequest): TexinfoOverrides {
  const { documentlanguage, footnotestyle, paragraphindent, novalidate } = variables;
  const settings = {
    ...(documentlanguage && { language: documentlanguage }),
    ...(footnotestyle && { separateFootnotes: footnotestyle === 'separate' }),
    ...(paragraphindent !== undefined && { paragraphIndent: paragraphindent }),
  };
  return { conditionals, settings, skipsValidation: novalidate };
}

export function readManual(file: string, request: MakeinfoRequest, diagnostics: Diagnostics): ReadManual {
  const { format, flags, variables } = request;
  const path = file === '-' ? 'stdin' : file;
  const bulk = new Bulk();
  const text = bulk.admit(readInput(file, diagnostics), path);
  const included: string[] = [];
  const expansion = variables.MACRO_EXPAND === undefined ? undefined : [];
  const tree = readTexinfo(text, {
    file: path,
    files: searchedFiles(request, file, included, bulk, diagnostics),
    diagnostics,
    target: format === 'plaintext' ? 'text' : format,
    variables: flags,
    texinfo: { ...overridesOf(request), expansion },
  });
  if (variables.CHECK_NORMAL_MENU_STRUCTURE) lintMenus(tree, diagnostics);
  if (variables.NUMBER_SECTIONS === false) {
    for (const block of tree.children) if (block.type === 'heading') block.number = undefined;
  }
  return { tree, path, included, expanded: expansion?.join('') };
}
