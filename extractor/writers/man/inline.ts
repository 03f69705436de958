import type { Glyph, Inline, Link, Reference, Style, Styled } from '../../tree/nodes.ts';
import { isCode, lineOf } from '../../tree/text.ts';
import { rawText } from '../raw-text.ts';
import type { ManContext } from './context.ts';
import { NO_BREAK_SPACE } from './escape.ts';
import { type Face, LINE_BREAK, plainText, type Span } from './spans.ts';

/** How the text around a node is set. */
interface ManSetting extends Face {
  /** In a listing, a tag or a heading, where code needs no quotation marks and names no other page. */
  isDisplayed?: boolean;
}

const LITERAL: Face = { bold: true, literal: true };
const ITALIC: Face = { italic: true };

/** The fonts of man-pages(7): bold for what is typed as it stands, italics for what is replaced and for files. */
const FACES: Record<Style, Face> = {
  code: LITERAL,
  sample: LITERAL,
  keyboard: LITERAL,
  key: LITERAL,
  command: LITERAL,
  option: LITERAL,
  environment: LITERAL,
  verbatim: LITERAL,
  declared: { ...LITERAL, italic: false },
  file: { italic: true, bold: false, literal: true },
  url: { literal: true },
  typewriter: { literal: true },
  variable: { italic: true, bold: false },
  defined: ITALIC,
  citation: ITALIC,
  italic: ITALIC,
  slanted: ITALIC,
  bold: { bold: true },
  label: { bold: true },
  roman: { bold: false, italic: false },
  abbreviation: {},
  smallCaps: {},
  sansSerif: {},
  subscript: {},
  superscript: {},
  noBreak: {},
  plain: {},
};

/** In a listing everything is literal, so bold would say nothing. */
function within(outer: ManSetting, face: Face): ManSetting {
  return face === LITERAL && outer.literal ? outer : { ...outer, ...face };
}

/** `bash-read(1)`, with the name in bold. */
export function pageName(page: string, setting: Face = {}): Span[] {
  const split = page.lastIndexOf('(');
  return [
    { ...setting, ...LITERAL, text: page.slice(0, split) },
    { ...setting, text: page.slice(split) },
  ];
}

function code(node: Inline, spans: Span[], context: ManContext, setting: ManSetting): Span[] {
  if (setting.isDisplayed || setting.literal) return spans;
  const text = plainText(spans);
  const style = node.type === 'styled' ? node.style : 'code';
  const page = (style === 'code' || style === 'command') && context.directory.pageNamed(text, context.manual);
  if (page) context.seeAlso.add(page);
  // Bold alone does not set punctuation off from the sentence around it.
  const isQuoted = style === 'sample' || (node.type === 'inlineCode' && !/[\p{L}\p{N}]/u.test(text));
  return isQuoted ? [{ ...setting, text: '‘' }, ...spans, { ...setting, text: '’' }] : spans;
}

function styled(node: Styled, context: ManContext, setting: ManSetting): Span[] {
  const spans = inline(node.children, context, within(setting, FACES[node.style]));
  const plain = (text: string): Span => ({ ...setting, text });
  const mapped = (change: (text: string) => string): Span[] =>
    spans.map((span) => ({ ...span, text: change(span.text) }));
  if (node.style === 'citation' && /^[^\s()]+\(\d\w*\)$/.test(lineOf(node))) {
    context.seeAlso.add(lineOf(node));
    return pageName(lineOf(node), setting);
  }
  switch (node.style) {
    case 'smallCaps':
      return mapped((text) => text.toUpperCase());
    case 'noBreak':
      return setting.literal && setting.isDisplayed ? spans : mapped((text) => text.replace(/\s+/g, NO_BREAK_SPACE));
    case 'subscript':
    case 'superscript': {
      const sign = plain(node.style === 'subscript' ? '_' : '^');
      return /^.$|^\d+$/.test(plainText(spans)) ? [sign, ...spans] : [sign, plain('{'), ...spans, plain('}')];
    }
    case 'abbreviation':
      return node.expansion ? [...spans, plain(' ('), ...inline(node.expansion, context, setting), plain(')')] : spans;
    default:
      return isCode(node) ? code(node, spans, context, setting) : spans;
  }
}

function link(node: Link, context: ManContext, setting: ManSetting): Span[] {
  const label = inline(node.children, context, setting);
  const address = node.url.replace(/^mailto:/, '');
  const text = plainText(label).trim();
  if (!address || address.startsWith('#')) return text ? label : [{ ...setting, text: address }];
  if (text && text !== address && text !== node.url) return [...label, { literal: true, text: ` <${address}>` }];
  return [{ ...setting, literal: true, text: setting.isDisplayed || setting.literal ? address : `<${address}>` }];
}

/** A reader cannot follow a link here, so a reference gives the title to search for, and the page that has it. */
function reference(node: Reference, context: ManContext, setting: ManSetting): Span[] {
  const { resolved, kind, lead } = node;
  const plain = (text: string): Span => ({ ...setting, text });
  const italic = (text: string): Span => ({ ...setting, ...ITALIC, text });
  const place = resolved && 'page' in resolved ? context.directory.locate(resolved, context.plan) : undefined;
  if (place?.page) context.seeAlso.add(place.page);
  const label = inline(node.children, context, setting);
  if (kind === 'object') return label.length > 0 ? label : [{ ...within(setting, LITERAL), text: node.target }];

  const book = node.manualTitle ? inline(node.manualTitle, context, { ...setting, ...ITALIC }) : [];
  if (book.length === 0 && node.manual && !place?.page) book.push(plain('the '), italic(node.manual), plain(' manual'));
  if (place?.page) book.push(...(book.length > 0 ? [plain(', ')] : []), ...pageName(place.page, setting));
  const isWholeBook = book.length > 0 && label.length === 0 && /^(top)?$/i.test(node.target);
  const named = label.length > 0 ? label : [italic(resolved?.title || node.target)];
  const isOldTitle = [place?.title, node.target].includes(plainText(named));
  const isPageItself = resolved !== undefined && 'page' in resolved && !resolved.anchor;
  const title = place?.renamed && isOldTitle && isPageItself ? [italic(place.renamed)] : named;
  const placeTitle = place?.renamed ?? place?.title;
  // A link's label is a part of its sentence, and need not be a title.
  if (kind !== 'node' && label.length > 0 && place?.page) {
    const isTitle = plainText(label).toLowerCase() === placeTitle?.toLowerCase();
    return [
      ...label,
      plain(' (see '),
      ...(isTitle ? [] : [italic(placeTitle ?? ''), plain(' in ')]),
      ...book,
      plain(')'),
    ];
  }
  const section = kind === 'node' ? (placeTitle ?? node.target) : '';
  const namesSection = /^(top)?$/i.test(section) || plainText(title).toLowerCase().includes(section.toLowerCase());
  const spans = isWholeBook ? book : [...title];
  if (!isWholeBook && lead && !namesSection) spans.push(plain(' under '), italic(section));
  if (!isWholeBook && book.length > 0) spans.push(plain(' in '), ...book);
  return lead ? [plain(`${lead} `), ...spans] : spans;
}

/** Two hyphens that start a word are an option that its author did not mark up. */
function glyphText(node: Glyph, before: Inline | undefined, after: Inline | undefined): string {
  const startsWord = !before || (before.type === 'text' && /[\s([]/.test(before.value.slice(-1)));
  return node.name === '--' && startsWord && after?.type === 'text' && /^[a-z]/.test(after.value) ? '--' : node.value;
}

function spansOf(node: Inline, context: ManContext, setting: ManSetting): Span[] {
  const plain = (text: string): Span[] => [{ ...setting, text }];
  switch (node.type) {
    case 'text':
    case 'glyph':
      return plain(node.value);
    case 'emphasis':
      return inline(node.children, context, { ...setting, ...ITALIC });
    case 'strong':
      return inline(node.children, context, { ...setting, bold: true });
    case 'delete':
      return [...plain('[deleted: '), ...inline(node.children, context, setting), ...plain(']')];
    case 'inlineCode':
      return code(node, [{ ...within(setting, LITERAL), text: node.value }], context, setting);
    case 'inlineMath':
      return [{ ...setting, literal: true, text: node.value }];
    case 'styled':
      return styled(node, context, setting);
    case 'link':
      return link(node, context, setting);
    case 'reference':
      return reference(node, context, setting);
    case 'image':
      return plain(`[${node.alt || node.text || node.url}]`);
    case 'break':
      return plain(LINE_BREAK);
    case 'footnoteReference':
      return [{ text: context.footnotes.mark(node) }];
    case 'raw':
      return plain(rawText(node, context.diagnostics));
    case 'anchor':
    case 'indexTerm':
      return [];
  }
}

/** An address follows its label, and must not come between the label and its ending, as in "[page](…)s". */
function withEndingsInLinks(nodes: readonly Inline[]): Inline[] {
  const joined = [...nodes];
  for (const [index, node] of joined.entries()) {
    const next = joined[index + 1];
    if (node.type !== 'link' || node.children.length === 0 || next?.type !== 'text') continue;
    const ending = /^\p{Ll}+/u.exec(next.value)?.[0];
    if (!ending) continue;
    joined[index] = { ...node, children: [...node.children, { type: 'text', value: ending }] };
    joined[index + 1] = { ...next, value: next.value.slice(ending.length) };
  }
  return joined;
}

export function inline(nodes: readonly Inline[], context: ManContext, setting: ManSetting = {}): Span[] {
  return withEndingsInLinks(nodes).flatMap((node, index) =>
    node.type === 'glyph'
      ? [{ ...setting, text: glyphText(node, nodes[index - 1], nodes[index + 1]) }]
      : spansOf(node, context, setting),
  );
}
