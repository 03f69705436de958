/** Admonitions and tabs, as MkDocs writes them (`!!!`, `???`, `===`) and as Docusaurus, VitePress and pandoc do (`:::`). */
import { type Draft, draft, spanning, withTitle } from './draft.ts';
import { ADMONITION, type Hanging, TAB } from './syntax.ts';

export type ParseTitle = (source: string, at: Draft) => Draft[];

const KINDS =
  /^(?:note|tip|hint|info|important|warning|caution|attention|danger|error|abstract|summary|success|question|failure|bug|example|quote|todo|seealso)$/;

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** The line as a paragraph, for what turns out to be no markup. */
function asTyped(line: string, at: Draft, parse: ParseTitle): Draft {
  return { type: 'paragraph', children: parse(line, at), position: at.position };
}

function hangingBox(node: Draft, parse: ParseTitle): Draft {
  const { opening } = node as Hanging;
  const { children = [], position } = node;
  const tab = TAB.exec(opening)?.[1];
  if (tab !== undefined) {
    const place = /^=+\+?!/.test(opening) ? 'first' : 'next';
    return withTitle(draft('container', { role: 'topic', tab: place, children, position }), parse(tab, node));
  }
  const [, mark, word = '', rest = ''] = ADMONITION.exec(opening) ?? [];
  const kind = word.toLowerCase();
  const quoted = /^[\w\s-]*"(.*)"$/.exec(rest)?.[1];
  if (children.length === 0 && quoted === undefined && !KINDS.test(kind)) return asTyped(opening, node, parse);
  const title = quoted ?? (rest.replace(/^inline(?: end)?$/, '') || capitalised(word));
  const folded = mark === '!!!' ? undefined : mark === '???' ? 'closed' : 'open';
  return withTitle(draft('admonition', { kind, folded, children, position }), parse(title, node));
}

function colonBox(opening: Draft, children: Draft[], closing: Draft, parse: ParseTitle): Draft {
  const info = (opening.value ?? '').replace(/^:+\s*|(?<!:):+$/g, '').trim();
  const position = spanning(opening, closing);
  // Braces hold pandoc's attributes, of which the first class is the kind.
  const [, attributes, name = '', rest = ''] = /^(?:\{(.*)\}|([\w-]*)\s*(.*))$/.exec(info) ?? [];
  const word = attributes === undefined ? name : (/(?:^|\s)\.(?:callout-)?([\w-]+)/.exec(attributes)?.[1] ?? '');
  const kind = word.toLowerCase();
  const title = /\btitle="([^"]*)"/.exec(attributes ?? rest)?.[1] ?? /^\[(.*)\](?:\{.*\})?$/.exec(rest)?.[1] ?? rest;
  const id = /(?:^|\s)#([\w-]+)/.exec(attributes ?? '')?.[1];
  if (id) children.unshift(draft('anchor', { name: id, id, position }));
  const titled = (node: Draft): Draft => withTitle(node, parse(title || capitalised(word), opening));
  if (KINDS.test(kind)) return titled(draft('admonition', { kind, children, position }));
  if (kind === 'details') return titled(draft('container', { role: 'box', folded: 'closed', children, position }));
  const box = draft('container', { role: title ? 'topic' : 'plain', children, position });
  return title ? titled(box) : box;
}

/** mkdocstrings' `::: package.module` has no closing line, and must not take that of another box. */
function opensBox({ value = '' }: Draft): boolean {
  return /^:+\s*[\w{]/.test(value) && !/^:+\s*\w+\.\w/.test(value);
}

export function withBoxes(nodes: Draft[], parse: ParseTitle): Draft[] {
  const out: Draft[] = [];
  const open: number[] = [];
  const isColons = ({ type, value }: Draft): boolean => type === 'markerLine' && value?.startsWith(':') === true;
  for (const node of nodes) {
    const start = isColons(node) && /^:+$/.test(node.value ?? '') ? open.pop() : undefined;
    if (start !== undefined) {
      const [opening, ...children] = out.splice(start);
      out.push(colonBox(opening as Draft, children, node, parse));
      continue;
    }
    if (isColons(node) && opensBox(node)) open.push(out.length);
    const isBox = node.type === 'hanging' && /^[!?=]/.test((node as Hanging).opening);
    out.push(isBox ? hangingBox(node, parse) : node);
  }
  return out.map((node) => {
    const { value, position } = node;
    return isColons(node) ? { type: 'paragraph', children: [{ type: 'text', value, position }], position } : node;
  });
}
