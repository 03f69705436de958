import { basename } from 'node:path';
import { inputFormats, READERS } from '../readers/index.ts';
import type { Traits } from '../readers/traits.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import type { InputFormat } from '../tree/nodes.ts';

const COMPRESSED = /\.(?:gz|xz|bz2|zst)$/i;

/** What people give by mistake, told by how the file begins, so that a manual may still quote any of them. */
const OTHER_KINDS = [
  {
    sign: /^(?:diff -|From [0-9a-f]{40} |Index: .*\n={10}|--- .*\n\+\+\+ .*\n@@ |\*\*\* .*\n--- .*\n\*{15}|@@ -\d)/,
    what: 'a diff, not a manual; apply it, and give the file that it changes',
  },
  {
    sign: /^(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*){0,5}<(?:!doctype html|html[\s>]|head>)/i,
    what: "a web page (HTML), not a manual's source; download the raw file",
  },
  { sign: /^<\?xml /, what: 'an XML document, which trueman does not read' },
  { sign: /^\{\\rtf/, what: 'an RTF document; save it as plain text' },
  { sign: /^version https:\/\/git-lfs/, what: 'a Git LFS pointer; run `git lfs pull`' },
  { sign: /^(?:['.]\\"|\.TH |\.Dd )/, what: 'a man page, which trueman writes but does not read' },
];

const SAMPLE_CHARACTERS = 64 * 1024;

export function formatByName(path: string): InputFormat | undefined {
  const name = path.replace(COMPRESSED, '');
  return inputFormats(({ fileName }) => fileName.test(name))[0];
}

/** The format whose reader takes all these pages, most of which are in `format`. */
export function readingFormat(format: InputFormat, pages: ReadonlyArray<{ file: string }> = []): InputFormat {
  const hosts = inputFormats(({ mixesWith }) => mixesWith === format);
  return hosts.find((host) => pages.some(({ file }) => formatByName(file) === host)) ?? format;
}

export function traitsByName(path: string): Traits | undefined {
  const format = formatByName(path);
  return format && READERS[format];
}

/** The file's name without its folder and extensions: `bash` for `bash.info.gz`, `os.path` for `os.path.rst.txt`. */
export function stemOf(path: string): string {
  const name = basename(path).replace(COMPRESSED, '');
  return name.replace(traitsByName(name)?.fileName ?? /\.[^.]*$/, '') || name;
}

/** Throws for a diff, a web page and the like, whatever the file's name or `--from` says. */
export function refuseOtherKinds(path: string, text: string): void {
  const start = text.slice(0, 2048).trimStart();
  const other = OTHER_KINDS.find(({ sign }) => sign.test(start));
  if (other) throw new TruemanError('not-a-manual', `this is ${other.what}`, { file: path }, 1);
}

function likeliestFormat(sample: string): InputFormat | undefined {
  return inputFormats()
    .flatMap((format) => READERS[format].signs?.map((sign) => ({ ...sign, format })) ?? [])
    .sort((one, other) => other.strength - one.strength)
    .find(({ pattern }) => pattern.test(sample))?.format;
}

/** The stated format, or else by the file's extension in any case, or else by its text. */
export function detectFormat(path: string, text: string, stated?: InputFormat): InputFormat {
  refuseOtherKinds(path, text);
  if (stated) return stated;
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const [signed] = inputFormats(({ signature }) => signature?.test(sample));
  const format = signed ?? formatByName(path) ?? likeliestFormat(sample);
  if (format) return format;
  const extensions = inputFormats().map((each) => `.${READERS[each].extension}`);
  const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(extensions);
  const ways = `name the file ${names}, or give \`convert --from\` or \`format:\` in manual.yaml`;
  throw new TruemanError('format-unknown', `cannot tell the format: ${ways}`, { file: path });
}

/** A file's or folder's name, made fit for URLs and file names. */
export function manualNameFrom(name: string): string {
  const safe = name.normalize('NFC').replace(/[^\p{L}\p{N}_.+-]+/gu, '-');
  return safe.replace(/^[.+-]+|-$/g, '') || 'manual';
}
