/** MyST's directives, roles and labels. Each is handed to the code that reads the same thing in reST. */
import type { Root } from 'mdast';
import { isMap, isScalar, parseDocument } from 'yaml';
import type { Block, Code, Inline } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import type { Directive } from '../rst/directives/directive.ts';
import { runDirective } from '../rst/directives/index.ts';
import { builtInDirective, findDirective } from '../rst/directives/lookup.ts';
import { HOLDS_CODE } from '../rst/directives/unknown.ts';
import { RST_GRAMMAR } from '../rst/document.ts';
import { applyRole, findRole, isSphinxRole } from '../rst/inline/roles.ts';
import { Cursor, type Line, regionText, splitLines } from '../rst/lines.ts';
import { referenceName } from '../rst/names.ts';
import type { DocumentState, Holder } from '../rst/state.ts';
import type { Draft } from './draft.ts';
import { FenceTracker, linesOf } from './lines.ts';
import { LABEL } from './syntax.ts';

const DIRECTIVE = /^\{([a-z][\w:+-]*)\}(.*)$/i;
const ROLE = /(?<![$\\])\{([a-z][\w:+-]{0,80})\}$/i;
const OPTION = /^:([\w-]+):(?:\s+(.*))?$/;
const SIGN = /^[ \t>]*(?:```+|~~~+|:::+) ?\{([\w:-]{1,40})\}|(?<!` ?)\{([\w:+-]{1,40})\}`/g;
const NAMED = /^\s*(?::(?:name|label): +(\S.*)|\.\. _([^:]+):\s*)$/;

/** Whether the text has markup that only MyST has, outside its code. */
export function usesMyst(text: string): boolean {
  if (!/\{[\w:+-]{1,40}\}|\)=/.test(text)) return false;
  const fences = new FenceTracker();
  const isSign = ([, directive, role = '']: RegExpMatchArray): boolean =>
    directive ? directive === 'eval-rst' || builtInDirective(directive) !== undefined : isSphinxRole(role);
  return text
    .split('\n')
    .some((line) => !fences.holds(line) && (LABEL.test(line) || [...line.matchAll(SIGN)].some(isSign)));
}

/** The labels that a page of MyST or reST defines. Links need them before the page is read. */
export function labelsIn(text: string): string[] {
  return text.split('\n').flatMap((line) => {
    const [, name, other] = LABEL.exec(line.trim()) ?? NAMED.exec(line) ?? [];
    return name || other ? [referenceName(name ?? other ?? '')] : [];
  });
}

/** The name in braces at the end of a text, which makes a role of the code after it. */
export function roleBefore({ type, value = '', position }: Draft, source: string): string | undefined {
  const name = type === 'text' ? ROLE.exec(value.slice(-100))?.[1] : undefined;
  const end = position?.end.offset;
  const typed = end === undefined ? '' : source.slice(Math.max(end - 100, 0), end);
  return name && (typed === '' || ROLE.test(typed)) ? name : undefined;
}

export function isKnownRole(document: DocumentState, name: string): boolean {
  return findRole(document, name.toLowerCase()) !== undefined;
}

export function readRole(document: DocumentState, name: string, content: string, position: Position): Inline[] {
  if (name === 'sub-ref') {
    const nodes: Inline[] = [];
    nodes.push(document.substitutions.use(content, position, nodes));
    return nodes;
  }
  return [applyRole(document, name, content.replaceAll('\n', ' '), position)].flat();
}

/** The values of `{{ name }}` that a page's front matter gives. */
export function substitutionsOf({ children: [first] }: Root): Map<string, string> {
  if (first?.type !== 'yaml' || !first.value.includes('substitutions')) return new Map();
  const matter = parseDocument(first.value);
  const table = matter.getIn(['myst', 'substitutions']) ?? matter.get('substitutions');
  const pairs = isMap(table) ? table.items : [];
  return new Map(pairs.flatMap(({ key, value }) => (isScalar(value) ? [[String(key), value.source ?? '']] : [])));
}

/** A label as an anchor, or nothing for the other lines that MyST does not show. */
export function readMarker(document: DocumentState, line: string, position: Position): Block[] {
  const label = LABEL.exec(line)?.[1];
  return label ? [document.targets.label(referenceName(label), position)] : [];
}

function optionLine(line: Line, name: string, value = ''): Line {
  const plain = value.trim().replace(/^(["'])(.*)\1$|^(?:true|[|>]-?)$/i, '$2');
  return { ...line, indent: 0, text: `:${name}: ${plain}`.trimEnd() };
}

/** Options are `:name: value` lines or a block of YAML. Both are given in reST's form. */
function splitOptions(lines: Line[]): { options: Line[]; content: Line[] } {
  const isRule = ({ text }: Line): boolean => /^-{3,}\s*$/.test(text);
  const closing = lines[0] && isRule(lines[0]) ? lines.findIndex((line, index) => index > 0 && isRule(line)) : -1;
  const margin = lines[0]?.indent ?? 0;
  const isOption = ({ text, indent }: Line, index: number): boolean =>
    OPTION.test(text) || (index > 0 && text !== '' && indent > margin && !/^[-*] /.test(text) && takesMore(index));
  const takesMore = (index: number): boolean => /^:(?:alt|caption):|^[^:]/.test(lines[index - 1]?.text ?? '');
  const count = closing > 0 ? closing + 1 : [...lines, undefined].findIndex((line, at) => !line || !isOption(line, at));
  const written = closing > 0 ? lines.slice(1, closing).filter(({ text }) => text) : lines.slice(0, count);
  const options = written.flatMap((line) => {
    const [, name, value] = (line.indent <= margin && /^:?([\w-]+):(?:\s+(.*))?$/.exec(line.text)) || [];
    if (!name) return [{ ...line, indent: 1 }];
    return /^false\s*$/i.test(value ?? '') ? [] : [optionLine(line, name, value)];
  });
  return { options, content: lines.slice(count) };
}

const evalRst: Directive = {
  content: 'optional',
  run({ document, content, holder, out, line }) {
    const lines = splitLines(regionText(content), line.file, content.lines[0]?.number);
    document.inGrammar(RST_GRAMMAR, () => document.blocks({ lines, margin: 0 }, holder, out));
  },
};

export interface Fence extends Code {
  position: Position;
  hasColons?: boolean;
}

/** The name and argument of the directive that a fence stands for. */
export function directiveOf({
  lang,
  meta,
}: Pick<Code, 'lang' | 'meta'>): { name: string; argument: string } | undefined {
  const [, name, argument = ''] = DIRECTIVE.exec(`${lang} ${meta ?? ''}`) ?? [];
  return name ? { name: name.toLowerCase(), argument: argument.trim() } : undefined;
}

/**
 * Gives nothing for a fence that is better left as code: an unknown directive that holds code, or that stands outside
 * MyST, as R Markdown's `{r}` does. `own` has the directives that take other options than in reST.
 */
export function readDirective(
  document: DocumentState,
  fence: Fence,
  { holder, isMyst, own }: { holder: Holder; isMyst: boolean; own: ReadonlyMap<string, Directive> },
): Block[] | undefined {
  const { name = '', argument = '' } = directiveOf(fence) ?? {};
  const { file, start } = fence.position;
  const line: Line = { text: argument, indent: 0, number: start.line, file };
  const lines = linesOf(fence.value, file, start.line + 1);
  const source = { name, line, start: 0, block: { lines: [line], margin: 0 } };
  const known = name === 'eval-rst' ? evalRst : (own.get(name) ?? findDirective(document, source));
  if (!known && (HOLDS_CODE.test(name) || !(isMyst || fence.hasColons))) return undefined;

  const { options, content } = known === evalRst ? { options: [], content: lines } : splitOptions(lines);
  // Where a directive takes no argument, the text after its name starts the first paragraph.
  const runsOn = known && !known.argument && argument !== '' && options.length === 0;
  source.block.lines = [line, ...options, ...(runsOn ? [] : [{ ...line, text: '' }]), ...content];
  const cursor = new Cursor({ lines: [{ ...line, text: `{${name}} ${argument}`.trim() }, ...lines], margin: 0 });
  cursor.index = cursor.lines.length;
  const out: Block[] = [];
  runDirective({ document, cursor, holder, out }, source, known);
  return out;
}
