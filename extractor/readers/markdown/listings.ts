import { lineNumbersIn } from '../../tree/listings/numbering.ts';
import type { Code } from '../../tree/nodes.ts';
import { type Line, positionOf } from '../rst/lines.ts';

/** Line numbers and emphasised lines, as MkDocs, Docusaurus and VitePress ask for them after a fence's language. */
export function readListingOptions(code: Code): void {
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
