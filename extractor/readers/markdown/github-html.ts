/** The HTML that GitHub allows in Markdown. It is parsed, sanitised, and made into the tree's own nodes. */
import type { Element, RootContent } from 'hast';
import { raw } from 'hast-util-raw';
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize';
import { VFile } from 'vfile';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { Draft } from './draft.ts';
import { reportForeign } from './foreign.ts';
import { FURTHER_TAGS, nodesOf } from './html-elements.ts';

/** What runs, loads or is drawn by itself. It is left out with all that it holds. */
const STRIPPED = 'script style iframe object video audio svg canvas form textarea select noscript template'.split(' ');
const TAGS = [...(defaultSchema.tagNames ?? []), ...FURTHER_TAGS];
const SCHEMA: Schema = {
  ...defaultSchema,
  tagNames: TAGS,
  strip: STRIPPED,
  // Links need the ids as they are written, and comments hold the places of Markdown's own nodes.
  clobber: [],
  allowComments: true,
  ancestors: {},
};
const ALLOWED = new Set(TAGS);
const TAG = /<!--[\s\S]*?(?:-->|$)|<(\/?)([a-z][^\s/<>]*)(\s*>)?/gi;
/** Elements that hold nothing, or that the next of their kind ends. */
const NEVER_NEST = /^(?:a|br|hr|img|input|source|wbr|col|p|li|dt|dd|tr|td|th)$/;
/** In prose and with no attributes, these are more likely to be placeholders, as in `cp <source> <input>`. */
const NEEDS_ATTRIBUTES = /^(?:input|source|img|time|col|header|footer|mark)$/;
/** A code span, strong text or a link. */
const MARKDOWN = /`[^`\n]{1,200}`|\*\*\w[^*\n]{0,200}\*\*|\]\([^\s()]{1,500}\)/;
/** No text has this character, so a comment that starts with it is ours. */
const PLACE = '\0';

interface Origin {
  file: string;
  diagnostics: Diagnostics;
}

/** The elements that start, and those that end, anywhere among some siblings. */
type TagNames = Record<'opened' | 'closed', ReadonlySet<string>>;

function isComment({ value = '' }: Draft): boolean {
  return value.startsWith('<!--') && value.indexOf('-->') === value.trimEnd().length - '-->'.length;
}

export function isMarkup(node: Draft): boolean {
  return node.type === 'html' && !isComment(node);
}

/** Once past the limit, `open` stays as it is. */
function followNesting(open: string[], tag: string, isEnd: boolean): void {
  if (open.length > LIMITS.nesting) return;
  if (!isEnd) open.push(tag);
  else if (open.includes(tag)) open.length = open.lastIndexOf(tag);
}

/** Escapes what only looks like a tag, such as `<file>`, and reports what will be left out. */
function vetted(node: Draft, { opened, closed }: TagNames, open: string[], origin: Origin): string {
  const { file, diagnostics } = origin;
  const html = node.value ?? '';
  let [done, below] = [0, 0];
  let stripped: string | undefined;
  return html.replace(TAG, (whole, slash: string, name: string | undefined, bare: string | undefined, at: number) => {
    if (name === undefined) return whole;
    below += html.slice(done, at).split('\n').length - 1;
    done = at;
    const tag = name.toLowerCase();
    if (stripped) {
      if (slash && tag === stripped) stripped = undefined;
      return whole;
    }
    if (STRIPPED.includes(tag) && closed.has(tag)) {
      const where = { file: node.position?.file ?? file, line: (node.position?.start.line ?? 1) + below };
      if (!slash) diagnostics.report('html-left-out', `<${tag}> is left out, with what it holds`, where);
      if (!slash) stripped = tag;
      return whole;
    }
    if (ALLOWED.has(tag) && !(bare && !slash && !closed.has(tag) && NEEDS_ATTRIBUTES.test(tag))) {
      if (!NEVER_NEST.test(tag)) followNesting(open, tag, slash !== '');
      return whole;
    }
    const isElement = closed.has(tag) || /^[^<>]{0,1000}(?:=|\/>)/.test(html.slice(at + 1, at + 1000));
    const what = /^[A-Z][a-z]/.test(name) ? 'a component of MDX' : 'an element that GitHub does not allow';
    if (slash ? !opened.has(tag) : isElement)
      reportForeign(`${what} (<${slash}${name}>)`, node, file, diagnostics, below);
    return `&lt;${whole.slice(1)}`;
  });
}

/** Reports Markdown that stays as typed, as it does on GitHub, and pictures and links whose address the sanitiser took. */
function reportUnread(nodes: RootContent[], { file, diagnostics }: Origin): void {
  for (const node of nodes) {
    const line = node.position?.start.line ?? 1;
    const index = node.type === 'text' ? node.value.search(MARKDOWN) : -1;
    if (node.type === 'text' && index >= 0) {
      const message = 'Markdown inside HTML is only read after a blank line';
      const below = node.value.slice(0, index).split('\n').length - 1;
      diagnostics.report('markup-foreign', message, { file, line: line + below });
    }
    if (node.type !== 'element') continue;
    if (node.tagName === 'img' && !node.properties.src) {
      diagnostics.report('html-left-out', '<img> is left out, as its src is no path or web address', { file, line });
    }
    if (node.tagName === 'a' && !['href', 'name', 'id'].some((name) => name in node.properties)) {
      diagnostics.report('html-left-out', '<a> is only text, as its href is no path or web address', { file, line });
    }
    if (!/^(?:pre|code|kbd|samp|tt)$/.test(node.tagName)) reportUnread(node.children, { file, diagnostics });
  }
}

/** Reads siblings, some of which are HTML. An element may open in one and close in a later one. */
export function withHtml(siblings: Draft[], areBlocks: boolean, origin: Origin): Draft[] {
  const markup = siblings.filter(isMarkup);
  const namesOf = (pattern: RegExp): Set<string> =>
    new Set(markup.flatMap(({ value = '' }) => value.toLowerCase().match(pattern) ?? []));
  const names = { opened: namesOf(/(?<=<)[a-z][^\s/<>]*/g), closed: namesOf(/(?<=<\/)[a-z][^\s/<>]*/g) };
  const open: string[] = [];
  const children = siblings.map((node, index) =>
    isMarkup(node)
      ? { type: 'raw', value: vetted(node, names, open, origin), position: node.position }
      : { type: 'comment', value: `${PLACE}${index}` },
  );
  const file = markup[0]?.position?.file ?? origin.file;
  if (open.length > LIMITS.nesting) {
    const message = `HTML is nested more than ${LIMITS.nesting} deep`;
    origin.diagnostics.report('limit-exceeded', message, { file, line: markup[0]?.position?.start.line });
    return siblings.map((node) => (isMarkup(node) ? { ...node, type: 'text' } : node));
  }
  // Inside an element no text is taken for a whole document. Positions are only kept if a file is given.
  const holder = { type: 'element', tagName: 'main', properties: {}, children } as Element;
  const clean = sanitize(raw({ type: 'root', children: [holder] }, { file: new VFile() }), SCHEMA);
  const kept = (node: RootContent): Draft | undefined =>
    node.type === 'comment' && node.value.startsWith(PLACE) ? siblings[Number(node.value.slice(1))] : undefined;
  const html = 'children' in clean ? clean.children : [];
  reportUnread(html, { ...origin, file });
  return nodesOf(html, { file, kept, areBlocks });
}
