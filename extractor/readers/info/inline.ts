// biome-ignore-all lint/suspicious/noControlCharactersInRegex: Info marks an image with control characters
import type { Image, Inline, Reference } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { closingQuote, type Quoting } from './quotes.ts';
import { readPointer } from './references.ts';

export interface InlineContext {
  quoting: Quoting;
  /** The file's nodes and anchors. */
  names: ReadonlySet<string>;
  findImage(name: string): string | undefined;
}

interface Scan extends InlineContext {
  text: string;
  position?: Position;
  depth: number;
}

type InlineMatch = { node: Inline; end: number } | undefined;
type Rule = (scan: Scan, at: number) => InlineMatch;

const LOOK_AHEAD = 600;
const DEEPEST_MARKUP = 4;
const KEY_SEQUENCE = /^(?:[CM]-)+(?:\S|<\w+>|[A-Z]\w+)(?:\s+\S+){0,3}$/;
const KEY_IN_CODE = /<(RET|SPC|TAB|DEL|ESC|LFD|META|CTRL|SHIFT|ALT|BS|RUBOUT|NEWLINE|Delete|Backspace)>/;
/** Info quotes a keystroke again inside quoted code: `''C-x' 'C-r''`. */
const QUOTED_KEYSTROKE = /(?<!\S)['‘`]((?:[CM]-)+\S)['’](?!\S)/g;
const KEYS_ONLY = /^<\w+>(?: <\S>)+$/;

export function textNode(value: string): Inline {
  return { type: 'text', value };
}

function key(name: string): Inline {
  return { type: 'styled', style: 'key', children: [textNode(name)] };
}

/** Code has no markup but the names of keys. */
export function readCode(code: string): Inline[] {
  return code
    .split(KEYS_ONLY.test(code) ? /<(\S+)>/ : KEY_IN_CODE)
    .flatMap((part, index) => (index % 2 ? key(part) : part ? textNode(part) : []));
}

const quotedCode: Rule = ({ text, quoting }, at) => {
  const close = closingQuote(text, at, quoting);
  if (close === undefined) return undefined;
  const code = text.slice(at + 1, close).replace(QUOTED_KEYSTROKE, '$1');
  const style = KEY_SEQUENCE.test(code) ? 'keyboard' : 'code';
  return { node: { type: 'styled', style, children: readCode(code) }, end: close + 1 };
};

/** `@ref` and `@pxref` look alike in Info; the second stands where a clause begins. */
function leadOf(text: string, at: number): Reference['lead'] {
  if (text[at + 1] === 'N') return 'See';
  const before = text.slice(Math.max(0, at - 20), at).trimEnd();
  return /[(;]$|^$|\b(?:also|please)$|(?<!::),$/i.test(before) && !/\bsee(?:\s+also)?,?$/i.test(before) && at > 0
    ? 'see'
    : undefined;
}

/** Where notes have a node of their own, a reference to it follows each call. */
const POINTER_TO_NOTE = /(?<=\(\d{1,4}\))\s{1,2}\(\*note\s[^:]{1,200}-Footnote-\d+\x7f?::\)/g;

const reference: Rule = (scan, at) => {
  const { text, names, position } = scan;
  const opening = /^\*[Nn]ote\s+/.exec(text.slice(at, at + 20));
  const pointer = opening && readPointer(text, at + opening[0].length, names);
  if (!pointer) return undefined;
  const { label, manual, target, end } = pointer;
  const children = label === undefined ? [] : scanInline({ ...scan, text: label, depth: scan.depth + 1 });
  // After a name Info needs a full stop, and one is added where the sentence has none.
  const isAdded =
    label !== undefined && /^\.(?:[),.;:\]’'"]|\s[^\s\p{Lu}(*'‘]| \S|\p{Ll})/u.test(text.slice(end, end + 3));
  const node: Reference = {
    type: 'reference',
    kind: 'node',
    target,
    manual,
    lead: leadOf(text, at),
    children,
    position,
  };
  return { node, end: isAdded ? end + 1 : end };
};

function emphasised(type: 'emphasis' | 'strong', pattern: RegExp): Rule {
  return (scan, at) => {
    if (scan.depth >= DEEPEST_MARKUP || /[^\s("“[—-]/.test(scan.text[at - 1] ?? ' ')) return undefined;
    const [whole, inner = ''] = pattern.exec(scan.text.slice(at, at + LOOK_AHEAD)) ?? [];
    if (!whole) return undefined;
    return {
      node: { type, children: scanInline({ ...scan, text: inner, depth: scan.depth + 1 }) },
      end: at + whole.length,
    };
  };
}

const bracketed: Rule = ({ text }, at) => {
  const [whole, inner = ''] = /^<([^\s<>]+)>/.exec(text.slice(at, at + LOOK_AHEAD)) ?? [];
  if (!whole) return undefined;
  const end = at + whole.length;
  if (/^(?:[a-z]+:\/\/|mailto:|news:)/.test(inner)) return { node: { type: 'link', url: inner, children: [] }, end };
  if (/^[\w.+-]+@[\w-]+\.[\w.-]+$/.test(inner))
    return { node: { type: 'link', url: `mailto:${inner}`, children: [textNode(inner)] }, end };
  return /^(?:.|[A-Z][A-Za-z\d-]{1,15})$/u.test(inner) ? { node: key(inner), end } : undefined;
};

const address: Rule = ({ text }, at) => {
  const written = /^[a-z]+:\/\/[^\s<>"‘’]+/.exec(text.slice(at, at + LOOK_AHEAD))?.[0] ?? '';
  const url = written.replace(written.includes('(') ? /\)?[.,;:!?']{1,3}$|(?<=\))\)$/ : /[.,;:!?')]{1,4}$/, '');
  return url ? { node: { type: 'link', url, children: [] }, end: at + url.length } : undefined;
};

const image: Rule = ({ text, findImage }, at) => {
  const close = text.indexOf('\0', at + 1);
  if (!text.startsWith('\0\b[image', at) || !text.startsWith('\0\b]', close)) return undefined;
  const pairs = [...text.slice(at, close).matchAll(/\s(src|alt|text)="((?:[^"\\]|\\.)*)"/gs)];
  const fields = new Map(pairs.map(([, name, value = '']) => [name, value.replace(/\\(.)/gs, '$1')]));
  const url = fields.get('src') ?? '';
  const node: Image = { type: 'image', url, alt: fields.get('alt'), text: fields.get('text'), path: findImage(url) };
  return { node, end: close + 3 };
};

const script: Rule = ({ text }, at) => {
  const [whole, sign, inner = ''] = /^([_^])\{([\w+-]{1,20})\}/.exec(text.slice(at, at + 24)) ?? [];
  if (!whole || !/[\w)]/.test(text[at - 1] ?? '')) return undefined;
  const style = sign === '^' ? 'superscript' : 'subscript';
  return { node: { type: 'styled', style, children: [textNode(inner)] }, end: at + whole.length };
};

const RULES = new Map<string, Rule[]>([
  ['‘', [quotedCode]],
  ["'", [quotedCode]],
  ['`', [quotedCode]],
  ['*', [reference, emphasised('strong', /^\*([^\s*.,;:)\]}/](?:[^*]*[^\s*])?)\*(?![\p{L}\p{N}*])/u)]],
  ['^', [script]],
  ['_', [script, emphasised('emphasis', /^_([^\s_](?:[^_]*[^\s_])?)_(?![\p{L}\p{N}_])/u)]],
  ['<', [bracketed]],
  ['h', [address]],
  ['f', [address]],
  ['\0', [image]],
]);

const START = /[‘'`*_^<\0]|\b(?:https?|ftp):\/\//g;

function scanInline(scan: Scan): Inline[] {
  const { text } = scan;
  const nodes: Inline[] = [];
  let done = 0;
  for (const { index } of text.matchAll(START)) {
    if (index < done) continue;
    for (const rule of RULES.get(text.charAt(index)) ?? []) {
      const found = rule(scan, index);
      if (!found) continue;
      if (index > done) nodes.push(textNode(text.slice(done, index)));
      nodes.push(found.node);
      done = found.end;
      break;
    }
  }
  if (done < text.length) nodes.push(textNode(text.slice(done)));
  return nodes;
}

/** Quoted code, references, emphasis, keys, addresses and images. Metavariables need a later look at the whole page. */
export function readInline(text: string, context: InlineContext, position?: Position): Inline[] {
  const { quoting, names, findImage } = context;
  return scanInline({ quoting, names, findImage, text: text.replace(POINTER_TO_NOTE, ''), position, depth: 0 });
}
