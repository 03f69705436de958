import { basename } from 'node:path';
import { TruemanError } from '../tree/diagnostics.ts';
import type { InputFormat } from '../tree/nodes.ts';

const COMPRESSED = /\.(?:gz|xz|bz2|zst)$/i;

const EXTENSIONS: ReadonlyArray<[InputFormat, RegExp]> = [
  ['texinfo', /\.(?:texi|texinfo|txi|txinfo)(?:\.in|\.txt)?$/i],
  ['rst', /\.(?:rst|rest)(?:\.txt)?$/i],
  ['markdown', /\.(?:md|markdown|mdown|mkd)(?:\.txt)?$/i],
  ['info', /\.info(?:-\d+)?$/i],
  ['python-latex', /\.tex$/i],
];

/** Marks that no other format has at that place, which count for more than the file's name. */
const CERTAIN_SIGNS: ReadonlyArray<[InputFormat, RegExp]> = [
  ['texinfo', /^\s*\\input texinfo/],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Info's node separator
  ['info', /\x1f\f?\n(?:File: |Indirect:)/],
];

const LIKELY_SIGNS: ReadonlyArray<[InputFormat, RegExp]> = [
  ['texinfo', /^@(?:node|setfilename|settitle|chapter|section|top)\b/m],
  ['python-latex', /^\\(?:declaremodule|section\{|begin\{\w+desc\})/m],
  ['markdown', /^```/m],
  ['rst', /^\.\. (?:[\w:-]+::|_[^:\n]+:)|:\w+:`/m],
  ['markdown', /^#{1,6} \S|\]\([^)\s]{1,200}\)/m],
  ['rst', /^\S.*\n(?:={3,}|-{3,}|~{3,}|\*{3,})$/m],
];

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
  return EXTENSIONS.find(([, extension]) => extension.test(name))?.[0];
}

/** The file's name without its folder and extensions: `bash` for `bash.info.gz`, `os.path` for `os.path.rst.txt`. */
export function stemOf(path: string): string {
  const name = basename(path).replace(COMPRESSED, '');
  const extension = EXTENSIONS.find(([, pattern]) => pattern.test(name))?.[1] ?? /\.[^.]*$/;
  return name.replace(extension, '') || name;
}

/** Throws for a diff, a web page and the like, whatever the file's name or `--from` says. */
export function refuseOtherKinds(path: string, text: string): void {
  const start = text.slice(0, 2048).trimStart();
  const other = OTHER_KINDS.find(({ sign }) => sign.test(start));
  if (other) throw new TruemanError('not-a-manual', `this is ${other.what}`, { file: path }, 1);
}

/** By the file's extension in any case, or else by its text. */
export function detectFormat(path: string, text: string): InputFormat {
  refuseOtherKinds(path, text);
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const matching = (signs: typeof LIKELY_SIGNS): InputFormat | undefined =>
    signs.find(([, sign]) => sign.test(sample))?.[0];
  const format = matching(CERTAIN_SIGNS) ?? formatByName(path) ?? matching(LIKELY_SIGNS);
  if (format) return format;
  throw new TruemanError(
    'format-unknown',
    'cannot tell the format: name the file .texi, .rst, .md, .info or .tex, or give `convert --from` or `format:` in manual.yaml',
    { file: path },
  );
}
