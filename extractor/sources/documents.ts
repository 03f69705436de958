import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import type { ManualConfig } from '../config/manual.ts';
import { readBytes, reasonOf } from '../files/bytes.ts';
import { readTextFile } from '../files/decode.ts';
import { confinedTo, isFile, isFolder } from '../files/paths.ts';
import { inputFormats, READERS } from '../readers/index.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import type { InputFormat } from '../tree/nodes.ts';
import { formatByName, stemOf, traitsByName } from './format.ts';
import type { Source } from './source.ts';

export type Contents = Pick<Source, 'format' | 'path' | 'documents'>;

interface FolderOptions {
  config: ManualConfig;
  /** The folders that a symbolic link may lead into. */
  folders: string[];
  /** A folder whose files are not pages. */
  checksFolder?: string;
  diagnostics: Diagnostics;
}

const NEVER_PAGES = /^(?:\..*|node_modules|_build|_templates|_static|__pycache__|venv|site-packages)$/;
/** Where a built site keeps its copies of linked files. */
const PUBLISHED_COPIES = /\/-+\/files$/;
const FRONT_PAGES = ['index', 'contents', 'readme'];

/** Paths from `root`, with `/`. A link to a folder is not followed: it would repeat pages, or leave the manual. */
function filesUnder(root: string, skipped: string | undefined, from = ''): string[] {
  const folder = join(root, from);
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (NEVER_PAGES.test(entry.name) || PUBLISHED_COPIES.test(from) || path === skipped) return [];
      if (entry.isDirectory()) return filesUnder(root, skipped, posix.join(from, entry.name));
      return entry.isFile() || isFile(path) ? [posix.join(from, entry.name)] : [];
    });
  } catch (error) {
    if (error instanceof TruemanError) throw error;
    throw new TruemanError('file-unreadable', `cannot read ${folder}: ${reasonOf(error)}`);
  }
}

function docnameOf(file: string): string {
  return posix.join(posix.dirname(file), stemOf(file)).normalize('NFC');
}

/** In each folder the front page, then the other pages by name, then the folders. */
function readingKey(file: string): string {
  const rank = FRONT_PAGES.indexOf(stemOf(file).toLowerCase());
  const folders = file.split('/').slice(0, -1);
  return [...folders.map((name) => `9${name}`), `${rank < 0 ? 8 : rank}${stemOf(file)}`].join('\0');
}

function inReadingOrder(files: string[]): string[] {
  return files
    .map((file) => ({ file, key: `${readingKey(file)}\0${file}` }))
    .sort((one, other) => (one.key < other.key ? -1 : 1))
    .map(({ file }) => file);
}

/** The files that the globs name, in the globs' order. One that starts with `!` leaves files out. */
function matching(files: string[], globs: string[]): string[] {
  const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const matchers = (wanted.length > 0 ? wanted : ['**']).map((glob) => picomatch(glob, { ignore }));
  return [...new Set(matchers.flatMap((matches) => files.filter((file) => matches(file))))];
}

function commonestFormat(files: string[], formats: InputFormat[]): InputFormat | undefined {
  const counts = formats.map((format) => files.filter((file) => formatByName(file) === format).length);
  const most = Math.max(...counts);
  return most > 0 ? formats[counts.indexOf(most)] : undefined;
}

/** The file that is a whole manual in this format, and not a chapter to include. */
function mainFileOf(
  format: InputFormat,
  folder: string,
  files: string[],
  diagnostics: Diagnostics,
): string | undefined {
  const { mainFile, title } = READERS[format];
  const mains = files
    .filter((file) => !file.includes('/') && formatByName(file) === format)
    .filter((file) => mainFile?.certain.test(readTextFile(join(folder, file), { diagnostics })));
  if (mains.length < 2) return mains[0];
  throw new TruemanError('source-unknown', `${folder} holds several ${title} manuals (${mains.join(', ')}); name one`);
}

function documentsOf(folder: string, files: string[], options: FolderOptions): NonNullable<Source['documents']> {
  const isInside = confinedTo([folder, ...options.folders]);
  const byName = new Map<string, string>();
  for (const relative of files) {
    const file = join(folder, relative);
    const name = docnameOf(relative);
    if (!isInside(file)) {
      options.diagnostics.report('file-outside', "this is a link to a file outside the manual's folders", { file });
    } else if (byName.has(name)) {
      options.diagnostics.report('source-left-out', `another file is already the page ${name}`, { file });
    } else byName.set(name, file);
  }
  return [...byName].map(([name, file]) => ({ name, file }));
}

/** Tests count as pages only in a folder that has them at its top, or that has no other pages. */
function withoutStrayTests(folder: string, files: string[]): string[] {
  const tests = new Set(files.filter((file) => traitsByName(file)?.holdsTests));
  const others = files.filter((file) => !tests.has(file));
  const hasPages = others.some((file) => traitsByName(file)?.hasPages);
  const isTest = (file: string): boolean =>
    traitsByName(file)?.holdsTests?.test(readBytes(join(folder, file)).toString('latin1')) === true;
  return [...tests].some((file) => !(hasPages && file.includes('/')) && isTest(file)) ? files : others;
}

/** What a folder holds: a tree of pages, or one manual with a main file. */
export function folderContents(folder: string, options: FolderOptions): Contents {
  const { config, diagnostics } = options;
  if (!isFolder(folder)) throw new TruemanError('file-unreadable', `cannot read ${folder}: there is no such folder`);
  const all = inReadingOrder(filesUnder(folder, options.checksFolder));
  const named = config.documents ? matching(all, config.documents) : all;
  const files = config.format ? named : withoutStrayTests(folder, named);
  for (const format of config.format ? [config.format] : inputFormats()) {
    const main = mainFileOf(format, folder, files, diagnostics);
    if (main !== undefined) return { format, path: join(folder, main) };
  }
  const paged = inputFormats(({ hasPages }) => hasPages);
  const format = config.format ?? commonestFormat(files, paged);
  // Sphinx trees may name their pages `.txt`; only a stated format can tell those from other text.
  const own = files.filter((file) => (formatByName(file) ?? (/\.txt$/i.test(file) && config.format)) === format);
  const mixes = (other?: InputFormat): boolean =>
    other !== undefined &&
    format !== undefined &&
    (READERS[other].mixesWith === format || READERS[format].mixesWith === other);
  const guests = config.format ? [] : files.filter((file) => mixes(formatByName(file)));
  const wanted = new Set([...own, ...guests]);
  const pages = files.filter((file) => wanted.has(file));
  if (format === undefined || !paged.includes(format) || pages.length === 0) {
    const what = config.documents ? 'page that `documents` names' : 'manual.yaml, Texinfo manual, reST or Markdown';
    throw new TruemanError('source-unknown', `${folder} holds no ${what}`);
  }
  const others = config.format
    ? []
    : files.filter((file) => !wanted.has(file) && paged.some((other) => other === formatByName(file)));
  if (others.length > 0) {
    const list = others.length > 1 ? `${others[0]} and ${others.length - 1} more are` : `${others[0]} is`;
    const message = `the pages of ${folder} are read as ${format}, so ${list} left out; set \`format\` in manual.yaml`;
    diagnostics.report('source-left-out', message);
  }
  return { format, path: folder, documents: documentsOf(folder, pages, options) };
}
