import { lineNumbersIn } from '../../tree/listings/numbering.ts';
import type { Block, Code } from '../../tree/nodes.ts';
import { type Line, positionOf } from '../rst/lines.ts';

/** rustdoc and mdBook write options after a comma, and `# ` before a line that is compiled and may be hidden. */
function readRust(code: Code): void {
  code.lang = 'rust';
  code.value = code.value.replace(/^([ \t]*)#(?: |$|(?=#))/gm, '$1');
}

/** pandoc and MkDocs write the language as the first class in braces: `{ .yaml title="a" }`. */
function readBracedLanguage(code: Code): void {
  const [, lang, meta] = /^\{ *\.([\w+#-]+)(.*)\}$/.exec(`${code.lang} ${code.meta ?? ''}`.trim()) ?? [];
  if (lang) Object.assign(code, { lang, meta: meta?.trim() || undefined });
}

/** A listing that has `title="…"` after its language goes in a figure with that caption. */
export function withListingTitle(code: Code): Block {
  const value = /(?:^|\s)title=(["'])(.+?)\1/.exec(code.meta ?? '')?.[2];
  if (!value) return code;
  const { position } = code;
  const paragraph: Block = { type: 'paragraph', children: [{ type: 'text', value }], position };
  return { type: 'figure', children: [{ type: 'caption', children: [paragraph], position }, code], position };
}

/** Line numbers and emphasised lines, as MkDocs, Docusaurus and VitePress ask for them after a fence's language. */
export function readListingOptions(code: Code): void {
  readBracedLanguage(code);
  if (/^rust(?:,|$)/.test(code.lang ?? '')) readRust(code);
  if (!code.meta) return;
  const numbers = /(?:^|\s)(?:linenums=["']?(\d{1,9})|showLineNumbers(?:=(\d{1,9}))?)/.exec(code.meta);
  const [, quoted, braced] = /(?:^|\s)(?:hl_lines=["']([\d\s,-]+)["']|\{([\d\s,-]+)\})/.exec(code.meta) ?? [];
  const emphasized = quoted ?? braced;
  if (numbers) code.firstLineNumber = Number(numbers[1] ?? numbers[2] ?? 1);
  if (emphasized) code.emphasizedLines = lineNumbersIn(emphasized, code.value);
}

/** Code that is all from one included file is placed there. Lines of several files cannot be rewritten. */
export function placeListing(code: Code, lines: Line[]): void {
  const [first] = lines;
  if (!first || !code.position) return;
  const { file, start } = code.position;
  if (first.file !== file && lines.every((line) => line.file === first.file)) {
    code.position = positionOf(first, lines.at(-1));
    code.insideFence = true;
  }
  code.sourceLines = lines.map((line) => (line.file === code.position?.file ? line.number : start.line));
}
