/** What is written for a manual, and under which names. */
import { basename, dirname, isAbsolute, join, normalize } from 'node:path';
import { isFolder, statOf } from '../../files/paths.ts';
import type { OutputFile } from '../../files/write.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { MakeinfoRequest } from './options.ts';
import { type ReadManual, readInput } from './read.ts';

export const STANDARD_OUTPUT = '-';
const DEFAULT_SPLIT_SIZE = 300_000;

type Write = (manual: ReadManual, request: MakeinfoRequest, diagnostics: Diagnostics) => Promise<OutputFile[]>;

/** The Info file's name. A manual may put it in a folder below the current one, but nowhere else. */
function infoName({ tree, path }: ReadManual): string {
  const name = tree.meta.fileName ? normalize(tree.meta.fileName) : '';
  if (!name) return `${basename(path).replace(/\.te?x(?:i|info)?$|\.txinfo$/, '')}.info`;
  return isAbsolute(name) || name.startsWith('..') ? basename(name) : name;
}

function stemOf(manual: ReadManual): string {
  return infoName(manual).replace(/\.[^./]*$/, '');
}

function fileAt(destination: string | undefined, ownName: string): string {
  if (destination === undefined) return ownName;
  return destination.endsWith('/') || isFolder(destination) ? join(destination, basename(ownName)) : destination;
}

/** Standard output, `/dev/null` and the like take one file. */
function isStream(destination: string | undefined): boolean {
  const found = destination === undefined ? undefined : statOf(destination);
  return destination === STANDARD_OUTPUT || (found !== undefined && !found.isFile() && !found.isDirectory());
}

const writeInfoOrText: Write = async (manual, { format, variables }, diagnostics) => {
  const { writeInfo, writeTextFile } = await import('../../writers/info/index.ts');
  const { OUTFILE, SPLIT, SPLIT_SIZE = DEFAULT_SPLIT_SIZE } = variables;
  const { ASCII_DASHES_AND_QUOTES = true, INFO_SPECIAL_CHARS_QUOTE = true } = variables;
  const options = {
    diagnostics,
    like: '7.2' as const,
    style: { setsLigatures: !ASCII_DASHES_AND_QUOTES, quotesNames: INFO_SPECIAL_CHARS_QUOTE },
    fillColumn: variables.FILLCOLUMN,
    hasAsciiGlyphs: variables.ENABLE_ENCODING === false,
    topUp: variables.TOP_NODE_UP,
  };
  if (format === 'plaintext') {
    const path = fileAt(OUTFILE ?? STANDARD_OUTPUT, `${stemOf(manual)}.txt`);
    return [{ path, content: writeTextFile(manual.tree, options) }];
  }
  const path = fileAt(OUTFILE, infoName(manual));
  const splitSize = SPLIT === false || isStream(path) ? undefined : SPLIT_SIZE;
  const names = { fileName: basename(path), inputName: basename(manual.path) };
  const files = writeInfo(manual.tree, { ...options, ...names, splitSize });
  return files.map(({ name, bytes }, index) => ({ path: index ? join(dirname(path), name) : path, content: bytes }));
};

const writeHtml: Write = async (manual, { variables, cssFiles, cssAddresses }, diagnostics) => {
  const { linkLikeMakeinfo } = await import('../../link/like-makeinfo.ts');
  const { writeHtmlFiles } = await import('../../writers/html/split.ts');
  const { OUTFILE, SPLIT = 'node', EXTENSION: extension = 'html' } = variables;
  const split = !isStream(OUTFILE) && SPLIT;
  const main = split
    ? join(OUTFILE ?? `${basename(stemOf(manual))}_html`, variables.TOP_FILE ?? `index.${extension}`)
    : fileAt(OUTFILE, `${stemOf(manual)}.${extension}`);
  const linked = linkLikeMakeinfo(basename(stemOf(manual)), manual.path, manual.tree, diagnostics);
  const files = await writeHtmlFiles(linked, {
    diagnostics,
    split,
    mainFile: basename(main),
    extension,
    redirects: !isStream(OUTFILE) && (variables.NODE_FILES ?? split !== false),
    navigates: variables.HEADERS !== false,
    highlights: variables.HIGHLIGHT_SYNTAX === true,
    up: variables.TOP_NODE_UP_URL
      ? { href: variables.TOP_NODE_UP_URL, title: variables.TOP_NODE_UP ?? '(dir)' }
      : undefined,
    imagePrefix: variables.IMAGE_LINK_PREFIX,
    styles: {
      own: !variables.NO_CSS,
      texts: cssFiles.map((file) => readInput(file, diagnostics)),
      links: cssAddresses,
    },
    markup: { head: variables.EXTRA_HEAD, start: variables.AFTER_BODY_OPEN, end: variables.PRE_BODY_CLOSE },
  });
  return files.map((file) => ({ ...file, path: file.path === basename(main) ? main : join(dirname(main), file.path) }));
};

export const outputsOf: Write = (manual, request, diagnostics) =>
  (request.format === 'html' ? writeHtml : writeInfoOrText)(manual, request, diagnostics);
